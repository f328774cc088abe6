package org.pisa4j.internal.selectors.spea2;

import java.util.List;
import org.pisa4j.internal.selectors.base.MethodProvider;
import org.pisa4j.internal.text.Limits;
import org.pisa4j.protocol.Config;
import org.pisa4j.protocol.Parameter;
import org.pisa4j.protocol.Selector;
import org.pisa4j.protocol.Settings;

/** The {@code spea2} selector. */
public final class Spea2Provider extends MethodProvider {
  static final Parameter<Integer> NEIGHBOUR =
      Parameter.integer(
              "neighbour", 1, Limits.INDIVIDUALS, "density is the distance to this nearest one (k)")
          .orElse(1);

  public Spea2Provider() {
    super("spea2", "SPEA2: strength fitness and nearest-neighbour truncation");
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(NEIGHBOUR);
  }

  @Override
  public Selector create(Config config, Settings settings) {
    return new Spea2(config, settings);
  }
}
