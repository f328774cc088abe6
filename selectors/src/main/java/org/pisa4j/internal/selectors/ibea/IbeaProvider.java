package org.pisa4j.internal.selectors.ibea;

import java.util.List;
import org.pisa4j.internal.selectors.base.MethodProvider;
import org.pisa4j.protocol.Config;
import org.pisa4j.protocol.Parameter;
import org.pisa4j.protocol.Selector;
import org.pisa4j.protocol.Settings;

/** The {@code ibea} selector, with the keys of ETH's program. */
public final class IbeaProvider extends MethodProvider {
  static final Parameter<String> INDICATOR =
      Parameter.choice(
              "indicator",
              List.of("epsilon", "hypervolume", "0", "1"),
              "additive epsilon (0) or hypervolume difference (1)")
          .orElse("epsilon");

  // Below this, exp(1 / kappa) comes near the largest double.
  static final Parameter<Double> KAPPA =
      Parameter.real("kappa", 0.002, Double.POSITIVE_INFINITY, "fitness scaling factor")
          .orElse(0.05);

  static final Parameter<Double> RHO =
      Parameter.real(
              "rho", 1, Double.POSITIVE_INFINITY, "hypervolume reference point, in scaled values")
          .orElse(1.1);

  public IbeaProvider() {
    super("ibea", "IBEA: fitness from the additive epsilon or hypervolume indicator");
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(INDICATOR, KAPPA, RHO);
  }

  @Override
  public Selector create(Config config, Settings settings) {
    return new Ibea(config, settings);
  }
}
