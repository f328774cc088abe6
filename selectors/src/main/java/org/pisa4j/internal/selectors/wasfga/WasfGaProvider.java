package org.pisa4j.internal.selectors.wasfga;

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

/** The {@code wasf-ga} selector. */
public final class WasfGaProvider extends MethodProvider {
  public WasfGaProvider() {
    super(
        "wasf-ga",
        "the part of the front that a reference point asks for, by weighted achievement scores");
  }

  @Override
  public List<Parameter<?>> parameters() {
    return Keys.merge(
        List.of(Preset.KEY, Trace.KEY, Variant.KEY),
        ThinningSelector.KEYS,
        Preference.KEYS,
        variantKeys());
  }

  private static List<Parameter<?>> variantKeys() {
    return Keys.merge(Steps.KEYS, Mosass.KEYS);
  }

  @Override
  public Selector create(Config config, Settings settings) {
    if (!isDefaultPreset(settings)) {
      Preset.refuse(settings, ThinningSelector.KEYS, "is not part of the published variants");
      return new WasfGa(config, settings);
    }
    Preset.refuse(settings, variantKeys(), "needs a variant, or preset=paper");
    return new WeightSelector(config, settings);
  }

  @Override
  public Map<String, String> preferences(Settings settings) {
    if (!Preset.isPaper(settings)) {
      return Map.of();
    }
    return Map.of(
        "population", "200",
        "sampling", "uniform",
        "individual_recombination_probability", "0.9",
        "eta_recombination", "20",
        "variable_mutation_probability", "0.1",
        "eta_mutation", "20");
  }

  @Override
  public boolean isDefaultPreset(Settings settings) {
    return !Preset.isPaper(settings) && !settings.has(Variant.KEY);
  }
}
