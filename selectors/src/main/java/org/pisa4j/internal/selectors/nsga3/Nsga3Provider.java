package org.pisa4j.internal.selectors.nsga3;

import java.util.List;
import org.pisa4j.internal.parameters.MethodTraits;
import org.pisa4j.protocol.Config;
import org.pisa4j.protocol.Parameter;
import org.pisa4j.protocol.Selector;
import org.pisa4j.protocol.SelectorProvider;
import org.pisa4j.protocol.Settings;

/** The {@code nsga3} selector. */
public final class Nsga3Provider implements SelectorProvider, MethodTraits {
  @Override
  public String name() {
    return "nsga3";
  }

  @Override
  public String description() {
    return "NSGA-III: non-dominated sorting and niches around reference directions";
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
  public boolean isDefaultPreset(Settings settings) {
    return false;
  }

  @Override
  public boolean allowsAsync(Settings settings) {
    return true;
  }
}
