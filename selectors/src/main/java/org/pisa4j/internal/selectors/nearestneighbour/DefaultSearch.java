package org.pisa4j.internal.selectors.nearestneighbour;

import java.util.List;
import org.pisa4j.internal.pareto.TradeOffs;
import org.pisa4j.internal.selectors.base.Answer;
import org.pisa4j.internal.selectors.base.Member;
import org.pisa4j.internal.selectors.base.RunContext;
import org.pisa4j.internal.selectors.breeding.Breeding;
import org.pisa4j.internal.selectors.breeding.BreedingSelector;
import org.pisa4j.protocol.Config;
import org.pisa4j.protocol.Settings;

/**
 * The archive is the population. Where the variator takes points, the run ends by polishing it:
 * until then the archive favours convergence, and from then on even spacing.
 */
final class DefaultSearch extends BreedingSelector {
  private static final double LAG_BEFORE = 3;
  private static final double LAG_DURING = 0.5;

  /** A wide cone would leave a gap beside each end of the front. */
  private static final double TRADE_OFF_DURING = 0.2;

  /** An archive with more room than this is still converging, or the front is discrete. */
  private static final double NEARLY_FULL = 0.9;

  private final Metric metric;
  private final NeighbourArchive archive;

  private final double polish;

  DefaultSearch(Config config, Settings settings) {
    super(
        new RunContext(
            config, settings, Breeding.wantsGenes(settings) || settings.get(Keys.POLISH) > 0),
        config.alpha(),
        settings);
    boolean scaled = settings.find(Keys.SCALE).orElse(true);
    metric = new Metric(scaled, scaled ? TradeOffs.usual(config.dim()) : 0, 3).with(settings);
    archive = new NeighbourArchive(run.size(), config.dim(), metric);
    archive.keepEnds();
    polish = settings.get(Keys.POLISH);
    run.trace().columns(List.of("members"));
  }

  @Override
  protected Answer answer(List<Member> newcomers) {
    boolean polishing = polish > 0 && run.hasGenes();
    boolean late = polishing && run.progress() >= 1 - polish && !breeding.isModelled();
    if (polishing) {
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
