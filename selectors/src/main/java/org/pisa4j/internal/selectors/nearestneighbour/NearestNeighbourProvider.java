package org.pisa4j.internal.selectors.nearestneighbour;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.pisa4j.internal.selectors.base.MethodProvider;
import org.pisa4j.internal.selectors.base.Preset;
import org.pisa4j.protocol.Config;
import org.pisa4j.protocol.Parameter;
import org.pisa4j.protocol.Selector;
import org.pisa4j.protocol.Settings;

/** The {@code nearest-neighbour} selector. */
public final class NearestNeighbourProvider extends MethodProvider {
  private static final String PAPER_SIZE = "100";

  public NearestNeighbourProvider() {
    super(
        "nearest-neighbour",
        "an archive kept even by nearest-neighbour distances; preset=paper is micro-ARMOGA");
  }

  @Override
  public List<Parameter<?>> parameters() {
    return Stream.of(Keys.COMMON, Keys.DEFAULT_ONLY, Keys.PAPER_ONLY)
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public Selector create(Config config, Settings settings) {
    if (!Preset.isPaper(settings)) {
      Preset.refuse(settings, Keys.PAPER_ONLY, "needs preset=paper");
      return new DefaultSearch(config, settings);
    }
    Preset.refuse(settings, Keys.DEFAULT_ONLY, "is not part of preset=paper");
    if (settings.find(Keys.ELITES).orElse(0) >= config.lambda()) {
      throw settings.invalid(Keys.ELITES, "must be below the population of " + config.lambda());
    }
    return new MicroArmoga(
        config, settings.has(SIZE) ? settings : settings.with(SIZE.key(), PAPER_SIZE, ""));
  }

  @Override
  public Map<String, String> preferences(Settings settings) {
    return Preset.isPaper(settings)
        ? Map.of("population", "4", "size", PAPER_SIZE, "sampling", "latin-hypercube")
        : Map.of();
  }
}
