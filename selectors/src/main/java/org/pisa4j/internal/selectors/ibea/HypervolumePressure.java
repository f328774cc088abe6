package org.pisa4j.internal.selectors.ibea;

import java.util.Arrays;
import org.pisa4j.protocol.Dominance;

/**
 * The hypervolume difference on points scaled to 0..1: the volume that b adds to a, or, where a
 * dominates b, minus the volume that a adds to b.
 */
final class HypervolumePressure implements Pressure {
  private static final int STEPS_PER_UNIT = 64;

  private final double[][] points;
  private final double[][] sides;
  private final double[] volumes;
  private final double[] table;
  private final double rate;

  HypervolumePressure(double[][] points, double kappa, double rho) {
    this.points = points;
    sides = new double[points[0].length][points.length];
    volumes = new double[points.length];
    Arrays.fill(volumes, 1);
    for (int k = 0; k < sides.length; k++) {
      for (int i = 0; i < points.length; i++) {
        sides[k][i] = 1 - points[i][k] / rho;
        volumes[i] *= sides[k][i];
      }
    }
    double largest = largestIndicator();
    rate = largest > Double.MIN_NORMAL / kappa ? -STEPS_PER_UNIT / kappa / largest : 0;
    int half = (int) (STEPS_PER_UNIT / kappa) + 2;
    table = new double[2 * half + 1];
    for (int i = 0; i < table.length; i++) {
      table[i] = StrictMath.exp((double) (i - half) / STEPS_PER_UNIT);
    }
  }

  /** No indicator with b passes b's volume, which spares all but the largest boxes. */
  private double largestIndicator() {
    double[] shared = new double[points.length];
    double largest = 0;
    for (int b = 0; b < shared.length; b++) {
      if (volumes[b] > largest) {
        overlaps(b, shared);
        for (double overlap : shared) {
          largest = Math.max(largest, volumes[b] - overlap);
        }
      }
    }
    return largest;
  }

  private void overlaps(int a, double[] out) {
    Arrays.fill(out, 1);
    for (double[] column : sides) {
      double side = column[a];
      for (int b = 0; b < out.length; b++) {
        out[b] *= Math.min(side, column[b]);
      }
    }
  }

  @Override
  public void row(int a, double[] out) {
    overlaps(a, out);
    for (int b = 0; b < out.length; b++) {
      boolean covers = out[b] == volumes[b] && Dominance.covers(points[a], points[b]);
      out[b] = exp((volumes[b] - (covers ? volumes[a] : out[b])) * rate);
    }
  }

  /**
   * The exponential of {@code steps} 64ths, to about 1e-12. StrictMath's, once for each pair, would
   * take most of a run's time.
   */
  private double exp(double steps) {
    double whole = Math.rint(steps);
    double x = (steps - whole) * (1.0 / STEPS_PER_UNIT);
    double series = 1 + x * (1 + x * (0.5 + x * (1.0 / 6 + x * (1.0 / 24))));
    return table[(int) whole + table.length / 2] * series;
  }
}
