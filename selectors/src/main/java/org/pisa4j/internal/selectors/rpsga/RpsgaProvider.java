package org.pisa4j.internal.selectors.rpsga;

import java.util.List;
import java.util.Map;
import org.pisa4j.internal.selectors.base.MethodProvider;
import org.pisa4j.protocol.Config;
import org.pisa4j.protocol.Parameter;
import org.pisa4j.protocol.Selector;
import org.pisa4j.protocol.Settings;

/** The {@code rpsga} selector. */
public final class RpsgaProvider extends MethodProvider {
  public RpsgaProvider() {
    super("rpsga", "a reconstruction of RPSGA: ranking by reduction to cluster representatives");
  }

  @Override
  public List<Parameter<?>> parameters() {
    return Rpsga.KEYS;
  }

  @Override
  public Selector create(Config config, Settings settings) {
    return new Rpsga(config, settings);
  }

  /** The variation of Carrano et al. (2015), who compare with it. */
  @Override
  public Map<String, String> preferences(Settings settings) {
    return Map.of(
        "individual_recombination_probability", "0.9",
        "eta_recombination", "20",
        "eta_mutation", "20");
  }
}
