package org.pisa4j.internal.selectors.moead;

import java.util.List;
import org.pisa4j.internal.parameters.MethodTraits;
import org.pisa4j.protocol.Config;
import org.pisa4j.protocol.Parameter;
import org.pisa4j.protocol.Selector;
import org.pisa4j.protocol.SelectorProvider;
import org.pisa4j.protocol.Settings;

/** The {@code moead} selector. */
public final class MoeadProvider implements SelectorProvider, MethodTraits {
  @Override
  public String name() {
    return "moead";
  }

  @Override
  public String description() {
    return "MOEA/D: one Tchebycheff subproblem for each member, bred among neighbours";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return Moead.KEYS;
  }

  @Override
  public Selector create(Config config, Settings settings) {
    return new Moead(config, settings);
  }

  @Override
  public boolean isDefaultPreset(Settings settings) {
    return false;
  }
}
