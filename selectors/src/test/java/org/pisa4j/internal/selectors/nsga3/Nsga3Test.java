package org.pisa4j.internal.selectors.nsga3;

import org.pisa4j.internal.selectors.base.SelectorContract;
import org.pisa4j.protocol.SelectorProvider;

class Nsga3Test extends SelectorContract {
  @Override
  protected SelectorProvider provider() {
    return new Nsga3Provider();
  }
}
