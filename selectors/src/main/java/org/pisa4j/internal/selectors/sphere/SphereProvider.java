package org.pisa4j.internal.selectors.sphere;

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

/** The {@code sphere} selector. */
public final class SphereProvider extends MethodProvider {
  public SphereProvider() {
    super(
        "sphere", "an archive thinned by spheres of a controlled radius; SCMGA with preset=paper");
  }

  @Override
  public List<Parameter<?>> parameters() {
    return Keys.merge(
        List.of(Preset.KEY, Trace.KEY), ThinningSelector.KEYS, Radius.KEYS, Scmga.KEYS);
  }

  @Override
  public Selector create(Config config, Settings settings) {
    if (Preset.isPaper(settings)) {
      Preset.refuse(settings, ThinningSelector.KEYS, "is not part of preset=paper");
      return new Scmga(config, settings);
    }
    Preset.refuse(settings, Scmga.KEYS, "needs preset=paper");
    return new SphereSelector(config, settings);
  }

  @Override
  public Map<String, String> preferences(Settings settings) {
    if (!Preset.isPaper(settings)) {
      return Map.of();
    }
    // The paper's mutation rate, 1/n, is the variator's own default.
    return Map.of(
        "population", "100",
        "sampling", "uniform",
        "individual_recombination_probability", "0.9",
        "eta_recombination", "20",
        "eta_mutation", "20");
  }
}
