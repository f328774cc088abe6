package org.pisa4j.internal.variators.benchmarks;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import org.pisa4j.problem.Objective;

/** DTLZ1-7 of Deb, Thiele, Laumanns and Zitzler. */
final class Dtlz extends SolvedBenchmark {
  private static final double RIGHT_ANGLE = Math.PI / 2;

  private final int number;
  private final int m;

  Dtlz(int number, int objectives, int variables) {
    super(cube(variables, 0, 1), ranges(number, objectives, variables - objectives + 1));
    this.number = number;
    this.m = objectives;
  }

  private static List<Objective> ranges(int number, int m, int k) {
    if (number == 7) {
      List<Objective> ranges = alike(m - 1, 1.1);
      ranges.add(objective(m, 0, 11.0 * m + 1));
      return ranges;
    }
    double largestTerm =
        switch (number) {
          case 1, 3 -> 225;
          case 6 -> 1;
          default -> 0.25;
        };
    return alike(m, (number == 1 ? 0.5 : 1) * (1.1 + k * largestTerm));
  }

  @Override
  public double[] evaluate(double[] x) {
    double g = distance(x);
    return switch (number) {
      case 1 -> onPlane(x, g);
      case 7 -> onPatches(x, g);
      default -> onSphere(x, g);
    };
  }

  /** The function g of the last k variables. */
  private double distance(double[] x) {
    double sum = 0;
    for (int i = m - 1; i < x.length; i++) {
      double d = x[i] - 0.5;
      sum +=
          switch (number) {
            case 1, 3 -> 100 * (d * d + (1 - StrictMath.cos(20 * Math.PI * d)));
            case 6 -> StrictMath.pow(x[i], 0.1);
            case 7 -> x[i];
            default -> d * d;
          };
    }
    return number == 7 ? 1 + 9 * sum / (x.length - m + 1) : sum;
  }

  private double[] onPlane(double[] x, double g) {
    double[] f = new double[m];
    double product = 0.5 * (1 + g);
    for (int i = 0; i < m - 1; i++) {
      f[m - 1 - i] = product * (1 - x[i]);
      product *= x[i];
    }
    f[0] = product;
    return f;
  }

  private double[] onSphere(double[] x, double g) {
    double[] f = new double[m];
    double product = 1 + g;
    for (int i = 0; i < m - 1; i++) {
      double angle = angle(i, x[i], g);
      f[m - 1 - i] = product * StrictMath.sin(angle);
      product *= StrictMath.cos(angle);
    }
    f[0] = product;
    return f;
  }

  private double angle(int index, double x, double g) {
    if (number == 4) {
      return RIGHT_ANGLE * StrictMath.pow(x, 100);
    }
    return number >= 5 && index > 0 ? Math.PI * (1 + 2 * g * x) / (4 * (1 + g)) : RIGHT_ANGLE * x;
  }

  private double[] onPatches(double[] x, double g) {
    double[] f = new double[m];
    double last = (1 + g) * m;
    for (int j = 0; j < m - 1; j++) {
      f[j] = x[j];
      last -= gain(x[j]);
    }
    f[m - 1] = last;
    return f;
  }

  /** What one of DTLZ7's first objectives takes off its last. */
  private static double gain(double f) {
    return f * (1 + StrictMath.sin(3 * Math.PI * f));
  }

  @Override
  List<Patch> patches() {
    return switch (number) {
      case 1 ->
          List.of(Patch.ofSimplex(m, shares -> Arrays.stream(shares).map(s -> s / 2).toArray()));
      case 5, 6 ->
          // From 4 objectives on, points off the curve are optimal too, in no known shape.
          m > 3 ? List.of() : List.of(Patch.curve(0, 1, x -> onSphere(new double[] {x, 0.5}, 0)));
      case 7 -> {
        List<Stretch> pieces = Stretch.UNIT.newLows(f -> -gain(f));
        yield List.of(new Patch(Collections.nCopies(m - 1, pieces), x -> onPatches(x, 1)));
      }
      default -> List.of(new Ellipsoid(m, 1, 0).patch());
    };
  }

  @Override
  public OptionalDouble distanceToFront(double[] point) {
    return switch (number) {
      case 1 -> OptionalDouble.of(distanceToSimplex(point));
      case 2, 3, 4 -> new Ellipsoid(m, 1, 0).distanceTo(point);
      default -> super.distanceToFront(point);
    };
  }

  /** The nearest point lowers all coordinates by one amount, none below 0, to a sum of 1/2. */
  private static double distanceToSimplex(double[] point) {
    double[] sorted = point.clone();
    Arrays.sort(sorted);
    double sum = 0;
    double drop = Double.NEGATIVE_INFINITY;
    for (int kept = 1; kept <= sorted.length; kept++) {
      sum += sorted[sorted.length - kept];
      drop = Math.max(drop, (sum - 0.5) / kept);
    }
    double squares = 0;
    for (double value : point) {
      squares += square(Math.min(value, drop));
    }
    return Math.sqrt(squares);
  }
}
