package org.pisa4j.internal.selectors.surrogate;

import java.util.Map;
import org.pisa4j.internal.selectors.base.SelectorContract;
import org.pisa4j.internal.selectors.nearestneighbour.NearestNeighbourProvider;
import org.pisa4j.protocol.SelectorProvider;

class SurrogateContractTest extends SelectorContract {
  @Override
  protected SelectorProvider provider() {
    return new NearestNeighbourProvider();
  }

  @Override
  protected Map<String, String> keys() {
    return Map.of("surrogates", "on");
  }

  @Override
  protected int budget(int usual) {
    return Math.min(usual, usual > 1000 ? 400 : 50);
  }
}
