package org.pisa4j.internal.selectors.nearestneighbour;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.selectors.base.Answer;
import org.pisa4j.internal.selectors.base.BaseSelector;
import org.pisa4j.internal.selectors.base.Member;
import org.pisa4j.internal.selectors.base.Preset;
import org.pisa4j.internal.selectors.base.RunContext;
import org.pisa4j.internal.selectors.base.TradeOff;
import org.pisa4j.internal.selectors.breeding.Breeding;
import org.pisa4j.protocol.Config;
import org.pisa4j.protocol.Settings;

/** Picks the search in the first turn, when it is known what the variator offers. */
final class NearestNeighbour extends BaseSelector {
  private final Settings settings;
  private @Nullable Search search;

  NearestNeighbour(Config config, Settings settings) {
    super(
        new RunContext(
            config,
            settings,
            Preset.isPaper(settings)
                || Breeding.wantsGenes(settings)
                || settings.get(Keys.POLISH) > 0));
    this.settings = settings;
    if (!Preset.isPaper(settings)) {
      run.weighConstraintsAlike();
    }
  }

  @Override
  protected Answer answer(List<Member> newcomers) {
    if (search == null) {
      search = Preset.isPaper(settings) ? paperSearch() : defaultSearch();
    }
    return search.answer(newcomers);
  }

  private Search defaultSearch() {
    boolean scaled = settings.find(Keys.SCALE).orElse(true);
    return new DefaultSearch(
        run,
        metric(new Metric(scaled, scaled ? TradeOff.usual(run.config().dim()) : 0, 3)),
        settings);
  }

  private Search paperSearch() {
    Archive archive =
        settings.get(Keys.ARCHIVE).equals("crowding")
            ? new CrowdingArchive(run.size())
            : new NeighbourArchive(run.size(), run.config().dim(), metric(Metric.PAPER));
    if (run.hasGenes()) {
      return new MicroArmoga(run, archive, settings);
    }
    Preset.warnLeftOut("nearest-neighbour", "range adaptation, restarts and its own crossover");
    return new PlainSearch(run, archive);
  }

  private Metric metric(Metric preset) {
    return new Metric(
        settings.find(Keys.SCALE).orElse(preset.scaled()),
        settings.find(Keys.TRADE_OFF).orElse(preset.tradeOff()),
        settings.find(Keys.LAG_WEIGHT).orElse(preset.lagWeight()));
  }
}
