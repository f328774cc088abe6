package org.pisa4j.internal.assess.statistics;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Holm's step-down correction for a family of tests. */
public final class Holm {
  private Holm() {}

  /** Corrected p-values in the same order. A NaN stays NaN, and is no member of the family. */
  public static double[] correct(double[] p) {
    List<Integer> rising =
        IntStream.range(0, p.length)
            .filter(i -> !Double.isNaN(p[i]))
            .boxed()
            .sorted(Comparator.comparingDouble(i -> p[i]))
            .toList();
    double[] corrected = p.clone();
    double highest = 0;
    int left = rising.size();
    for (int i : rising) {
      highest = Math.max(highest, Math.min(1, left-- * p[i]));
      corrected[i] = highest;
    }
    return corrected;
  }
}
