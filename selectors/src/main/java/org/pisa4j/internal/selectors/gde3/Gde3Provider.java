package org.pisa4j.internal.selectors.gde3;

import java.util.List;
import org.pisa4j.internal.selectors.base.MethodProvider;
import org.pisa4j.protocol.Config;
import org.pisa4j.protocol.Parameter;
import org.pisa4j.protocol.Selector;
import org.pisa4j.protocol.Settings;

/** The {@code gde3} selector. */
public final class Gde3Provider extends MethodProvider {
  public Gde3Provider() {
    super("gde3", "GDE3: differential evolution, pruned by fronts and crowding distance");
  }

  @Override
  public List<Parameter<?>> parameters() {
    return Gde3.KEYS;
  }

  @Override
  public Selector create(Config config, Settings settings) {
    return new Gde3(config, settings);
  }
}
