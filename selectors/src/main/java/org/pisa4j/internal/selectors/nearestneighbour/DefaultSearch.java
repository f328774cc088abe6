package org.pisa4j.internal.selectors.nearestneighbour;

import java.util.List;
import org.pisa4j.internal.selectors.base.Answer;
import org.pisa4j.internal.selectors.base.Member;
import org.pisa4j.internal.selectors.base.RunContext;
import org.pisa4j.internal.selectors.breeding.Breeding;
import org.pisa4j.internal.selectors.breeding.Population;
import org.pisa4j.protocol.Settings;

/**
 * The archive is the population. Where the variator takes points, the run ends by polishing it:
 * until then the archive favours convergence, and from then on even spacing.
 */
final class DefaultSearch implements Search {
  private static final double LAG_BEFORE = 3;
  private static final double LAG_DURING = 0.5;

  /** A wide cone would leave a gap beside each end of the front. */
  private static final double TRADE_OFF_DURING = 0.2;

  /** An archive with more room than this is still converging, or the front is discrete. */
  private static final double NEARLY_FULL = 0.9;

  private final RunContext run;
  private final Metric metric;
  private final NeighbourArchive archive;
  private final Breeding breeding;
  private final double polish;
  private final Population population;

  DefaultSearch(RunContext run, Metric metric, Settings settings) {
    this.run = run;
    this.metric = metric;
    archive = new NeighbourArchive(run.size(), run.config().dim(), metric);
    archive.keepEnds();
    population = new Population(run, run.config().alpha());
    breeding = new Breeding(run, population, settings);
    polish = run.hasGenes() ? settings.get(Keys.POLISH) : 0;
    run.trace().columns(List.of("members"));
  }

  @Override
  public Answer answer(List<Member> newcomers) {
    boolean late = polish > 0 && run.progress() >= 1 - polish && !breeding.isModelled();
    if (polish > 0) {
      archive.measureBy(
          new Metric(
              metric.scaled(),
              metric.tradeOff() * (late ? TRADE_OFF_DURING : 1),
              metric.lagWeight() * (late ? LAG_DURING : LAG_BEFORE)));
    }
    archive.learnPenalties(population.with(newcomers));
    archive.offerAll(newcomers);
    List<Member> result = archive.members();
    population.update(result, newcomers);
    if (!run.isExtended()) {
      // The variator forgets a member that has made room for an end of the front.
      archive.retain(population.archive(), Math.max(1, run.size() - population.ends().size()));
    }
    run.trace().row(run.used(), result.size());
    if (late && result.size() >= Math.max(3, NEARLY_FULL * run.size())) {
      return breeding.askFor(newcomers, new Polish(run, result, archive.scaling())::moves);
    }
    return breeding.answer(newcomers);
  }
}
