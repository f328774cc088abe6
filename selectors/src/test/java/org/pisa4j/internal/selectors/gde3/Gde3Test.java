package org.pisa4j.internal.selectors.gde3;

import org.pisa4j.internal.selectors.base.SelectorContract;
import org.pisa4j.protocol.SelectorProvider;

class Gde3Test extends SelectorContract {
  @Override
  protected SelectorProvider provider() {
    return new Gde3Provider();
  }
}
