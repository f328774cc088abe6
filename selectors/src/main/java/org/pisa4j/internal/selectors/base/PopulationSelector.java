package org.pisa4j.internal.selectors.base;

import java.util.List;
import org.pisa4j.protocol.Config;
import org.pisa4j.protocol.Settings;

/**
 * A method that is only a survival rule: the best of the population and its offspring live on and
 * mate by tournament, and the population's front is the result. It needs no decision vectors.
 */
public abstract class PopulationSelector extends BaseSelector {
  private List<Member> population = List.of();

  protected PopulationSelector(Config config, Settings settings) {
    super(new RunContext(config, settings, false));
  }

  /** The best {@code count} of some feasible candidates, or all if there are no more than that. */
  protected abstract Ranking survivors(List<Member> candidates, int count);

  @Override
  protected final Answer answer(List<Member> newcomers) {
    List<Member> candidates = Members.concat(population, newcomers);
    int count = Math.max(run.config().alpha(), run.size());
    List<Member> feasible = Members.feasible(candidates);
    Ranking ranking = feasible.isEmpty() ? Ranking.equal(feasible) : survivors(feasible, count);
    ranking = Survival.withInfeasible(ranking, candidates, count);
    List<Member> result = front(ranking);
    if (result.size() > run.size()) {
      result = survivors(result, run.size()).members();
      if (!run.isExtended()) {
        ranking = Survival.aroundArchive(result, candidates, count);
      }
    }
    population = ranking.members();
    return Answer.of(result).keep(population).parents(run.mate(ranking));
  }

  /** The distinct, feasible, non-dominated survivors. A method that knows them may say so. */
  protected List<Member> front(Ranking survivors) {
    return Members.front(survivors.members());
  }
}
