package org.pisa4j.internal.selectors.epsilonbox;

import java.util.List;
import java.util.Map;
import org.pisa4j.internal.parameters.Keys;
import org.pisa4j.internal.selectors.base.MethodProvider;
import org.pisa4j.internal.selectors.base.Preset;
import org.pisa4j.internal.selectors.base.Trace;
import org.pisa4j.internal.selectors.thinning.ThinningSelector;
import org.pisa4j.protocol.Config;
import org.pisa4j.protocol.Parameter;
import org.pisa4j.protocol.Selector;
import org.pisa4j.protocol.Settings;

/** The {@code epsilon-box} selector. */
public final class EpsilonBoxProvider extends MethodProvider {
  public EpsilonBoxProvider() {
    super(
        "epsilon-box",
        "an archive with one point in each non-dominated box; ev-MOGA with preset=paper");
  }

  @Override
  public List<Parameter<?>> parameters() {
    return Keys.merge(
        List.of(Preset.KEY, Trace.KEY, BoxKeys.BOXES, BoxKeys.ROUNDING),
        ThinningSelector.KEYS,
        EvMoga.KEYS);
  }

  @Override
  public Selector create(Config config, Settings settings) {
    if (Preset.isPaper(settings)) {
      Preset.refuse(settings, ThinningSelector.KEYS, "is not part of preset=paper");
      return new EvMoga(config, settings);
    }
    Preset.refuse(settings, EvMoga.KEYS, "needs preset=paper");
    return new BoxSelector(config, settings);
  }

  @Override
  public Map<String, String> preferences(Settings settings) {
    return Preset.isPaper(settings) ? Map.of("population", "100", "sampling", "uniform") : Map.of();
  }

  @Override
  public boolean fillsResult(Settings settings) {
    return isDefaultPreset(settings) && !settings.has(BoxKeys.BOXES);
  }
}
