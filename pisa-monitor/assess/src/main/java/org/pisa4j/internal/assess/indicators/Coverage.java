package org.pisa4j.internal.assess.indicators;

import java.util.Arrays;
import java.util.BitSet;
import org.pisa4j.protocol.Dominance;

/** What one set dominates of another. The rival may be empty. */
public final class Coverage {
  private Coverage() {}

  /** The share of the run that the rival dominates or equals: C of Carrano et al. (2015). */
  public static double covered(double[][] run, double[][] rival) {
    return (double) beaten(run, rival, true).cardinality() / run.length;
  }

  /** The share of the rival that the run dominates: C of Ferrández et al. 1 if it is empty. */
  public static double coverage(double[][] run, double[][] rival) {
    return rival.length == 0 ? 1 : (double) dominated(rival, run).cardinality() / rival.length;
  }

  /** The places of the points that the rival dominates. */
  public static BitSet dominated(double[][] points, double[][] rival) {
    return beaten(points, rival, false);
  }

  /** The points at all other places. */
  public static double[][] without(double[][] points, BitSet places) {
    double[][] kept = new double[points.length][];
    int count = 0;
    for (int i = places.nextClearBit(0); i < points.length; i = places.nextClearBit(i + 1)) {
      kept[count++] = points[i];
    }
    return Arrays.copyOf(kept, count);
  }

  private static BitSet beaten(double[][] points, double[][] rival, boolean equalCounts) {
    BitSet beaten = new BitSet(points.length);
    for (int i = 0; i < points.length; i++) {
      for (double[] other : rival) {
        if (Dominance.covers(other, points[i])
            && (equalCounts || !Dominance.covers(points[i], other))) {
          beaten.set(i);
          break;
        }
      }
    }
    return beaten;
  }
}
