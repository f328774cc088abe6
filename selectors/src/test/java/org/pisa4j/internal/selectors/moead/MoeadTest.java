package org.pisa4j.internal.selectors.moead;

import org.pisa4j.internal.selectors.base.SelectorContract;
import org.pisa4j.protocol.SelectorProvider;

class MoeadTest extends SelectorContract {
  @Override
  protected SelectorProvider provider() {
    return new MoeadProvider();
  }
}
