package org.pisa4j.internal.selectors.nsga3;

import java.util.List;
import org.pisa4j.internal.selectors.base.MethodProvider;
import org.pisa4j.protocol.Config;
import org.pisa4j.protocol.Parameter;
import org.pisa4j.protocol.Selector;
import org.pisa4j.protocol.Settings;

/** The {@code nsga3} selector. */
public final class Nsga3Provider extends MethodProvider {
  public Nsga3Provider() {
    super("nsga3", "NSGA-III: non-dominated sorting and niches around reference directions");
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of();
  }

  @Override
  public Selector create(Config config, Settings settings) {
    return new Nsga3(config, settings);
  }

  @Override
  public boolean allowsAsync(Settings settings) {
    return true;
  }
}
