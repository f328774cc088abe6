package org.pisa4j.internal.selectors.ibea;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.pisa4j.protocol.Dominance;

class HypervolumeIbeaTest extends IbeaTest {
  @Override
  protected Map<String, String> keys() {
    return Map.of("indicator", "1");
  }

  @Override
  double indicator(double[] a, double[] b) {
    double[] worse = IntStream.range(0, a.length).mapToDouble(k -> Math.max(a[k], b[k])).toArray();
    return volume(b) - volume(Dominance.covers(a, b) ? a : worse);
  }

  private static double volume(double[] point) {
    return Arrays.stream(point).reduce(1, (product, value) -> product * (1.5 - value));
  }
}
