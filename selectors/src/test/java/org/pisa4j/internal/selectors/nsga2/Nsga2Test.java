package org.pisa4j.internal.selectors.nsga2;

import org.pisa4j.internal.selectors.base.SelectorContract;
import org.pisa4j.protocol.SelectorProvider;

class Nsga2Test extends SelectorContract {
  @Override
  protected SelectorProvider provider() {
    return new Nsga2Provider();
  }
}
