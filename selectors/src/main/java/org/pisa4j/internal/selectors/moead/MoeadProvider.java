package org.pisa4j.internal.selectors.moead;

import java.util.List;
import org.pisa4j.internal.selectors.base.MethodProvider;
import org.pisa4j.protocol.Config;
import org.pisa4j.protocol.Parameter;
import org.pisa4j.protocol.Selector;
import org.pisa4j.protocol.Settings;

/** The {@code moead} selector. */
public final class MoeadProvider extends MethodProvider {
  public MoeadProvider() {
    super("moead", "MOEA/D: one Tchebycheff subproblem for each member, bred among neighbours");
  }

  @Override
  public List<Parameter<?>> parameters() {
    return Moead.KEYS;
  }

  @Override
  public Selector create(Config config, Settings settings) {
    return new Moead(config, settings);
  }
}
