package org.pisa4j.internal.selectors.nearestneighbour;

import org.pisa4j.internal.selectors.base.SelectorContract;
import org.pisa4j.protocol.SelectorProvider;

class NearestNeighbourTest extends SelectorContract {
  @Override
  protected SelectorProvider provider() {
    return new NearestNeighbourProvider();
  }
}
