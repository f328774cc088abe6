package org.pisa4j.internal.selectors.nearestneighbour;

import java.util.List;
import org.pisa4j.internal.selectors.base.Answer;
import org.pisa4j.internal.selectors.base.Member;
import org.pisa4j.internal.selectors.base.Members;
import org.pisa4j.internal.selectors.base.Ranking;
import org.pisa4j.internal.selectors.base.RunContext;
import org.pisa4j.internal.selectors.base.Survival;

/** The paper's plain form: the archive is the population, and the variator breeds it. */
final class PlainSearch implements Search {
  private final RunContext run;
  private final Archive archive;
  private List<Member> population = List.of();

  PlainSearch(RunContext run, Archive archive) {
    this.run = run;
    this.archive = archive;
    run.trace().columns(List.of("members"));
  }

  @Override
  public Answer answer(List<Member> newcomers) {
    archive.offerAll(newcomers);
    List<Member> result = archive.members();
    Ranking ranking =
        Survival.aroundArchive(result, Members.concat(population, newcomers), run.config().alpha());
    population = ranking.members();
    run.trace().row(run.used(), result.size());
    return Answer.of(result).keep(population).parents(run.mate(ranking));
  }
}
