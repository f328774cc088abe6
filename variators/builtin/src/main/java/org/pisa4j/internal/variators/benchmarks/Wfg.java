package org.pisa4j.internal.variators.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import org.pisa4j.problem.Objective;
import org.pisa4j.problem.Variable;

/** WFG1-9 of Huband, Hingston, Barone and While. */
final class Wfg extends SolvedBenchmark {
  private final int number;
  private final int m;
  private final int k;
  private final double bias;
  private final WfgShape shape;

  /**
   * Takes sizes that the provider has checked.
   *
   * @param k how many of the variables are position variables
   * @param bias the exponent of WFG1's polynomial bias
   */
  Wfg(int number, int objectives, int variables, int k, double bias) {
    super(box(variables), ranges(objectives));
    this.number = number;
    this.m = objectives;
    this.k = k;
    this.bias = bias;
    this.shape =
        switch (number) {
          case 1 -> WfgShape.MIXED;
          case 2 -> WfgShape.DISCONNECTED;
          case 3 -> WfgShape.LINEAR;
          default -> WfgShape.CONCAVE;
        };
  }

  private static List<Variable> box(int variables) {
    List<Variable> box = new ArrayList<>();
    for (int i = 1; i <= variables; i++) {
      box.add(variable(i, 0, 2.0 * i));
    }
    return box;
  }

  private static List<Objective> ranges(int objectives) {
    List<Objective> ranges = new ArrayList<>();
    for (int j = 1; j <= objectives; j++) {
      ranges.add(objective(j, 0, 2.0 * j + 1.1));
    }
    return ranges;
  }

  @Override
  public double[] evaluate(double[] x) {
    double[] y = new double[x.length];
    for (int i = 0; i < y.length; i++) {
      y[i] = WfgTransforms.clamp(x[i] / (2 * (i + 1)));
    }
    couple(y);
    for (int i = 0; i < y.length; i++) {
      y[i] = shift(y[i], i >= k);
    }
    int end = number == 2 || number == 3 ? mergePairs(y) : y.length;
    double distance = reduce(y, k, end);
    int group = k / (m - 1);
    double[] position = new double[m - 1];
    for (int i = 0; i < m - 1; i++) {
      double t = reduce(y, i * group, (i + 1) * group);
      position[i] = number == 3 && i > 0 ? distance * (t - 0.5) + 0.5 : t;
    }
    return shape.objectives(position, distance);
  }

  /** The first step of WFG7-9. The means are of the values as they were before it. */
  private void couple(double[] y) {
    int n = y.length;
    double sum = 0;
    if (number == 8) {
      for (int i = 0; i < n; i++) {
        double before = y[i];
        if (i >= k) {
          y[i] = WfgTransforms.dependentBias(before, sum / i);
        }
        sum += before;
      }
    } else if (number == 7 || number == 9) {
      int biased = number == 7 ? k : n - 1;
      for (int i = n - 1; i >= 0; i--) {
        double before = y[i];
        if (i < biased) {
          y[i] = WfgTransforms.dependentBias(before, sum / (n - 1 - i));
        }
        sum += before;
      }
    }
  }

  private double shift(double y, boolean distance) {
    return switch (number) {
      case 1 ->
          StrictMath.pow(distance ? WfgTransforms.flatBias(WfgTransforms.linearShift(y)) : y, bias);
      case 4 -> WfgTransforms.multimodalShift(y, 10);
      case 5 -> WfgTransforms.deceptiveShift(y);
      case 9 -> distance ? WfgTransforms.multimodalShift(y, 95) : WfgTransforms.deceptiveShift(y);
      default -> distance ? WfgTransforms.linearShift(y) : y;
    };
  }

  /** Joins the distance variables two by two, and returns the vector's new length. */
  private int mergePairs(double[] y) {
    int end = k;
    for (int i = k; i < y.length; i += 2) {
      y[end++] = WfgTransforms.nonSeparable(y, i, i + 2);
    }
    return end;
  }

  private double reduce(double[] y, int from, int to) {
    return switch (number) {
      case 1 -> WfgTransforms.weightedMean(y, from, to);
      case 6, 9 -> WfgTransforms.nonSeparable(y, from, to);
      default -> WfgTransforms.mean(y, from, to);
    };
  }

  @Override
  List<Patch> patches() {
    if (shape == WfgShape.CONCAVE) {
      return List.of(new Ellipsoid(m, 2, 2).patch());
    }
    if (shape == WfgShape.LINEAR) {
      return lineAndFlag();
    }
    List<List<Stretch>> axes = new ArrayList<>(Collections.nCopies(m - 1, List.of(Stretch.UNIT)));
    if (shape == WfgShape.DISCONNECTED) {
      axes.set(0, Stretch.UNIT.newLows(shape::last));
    }
    return List.of(new Patch(axes, position -> shape.objectives(position, 0)));
  }

  /**
   * WFG3 was meant to have a line as its front, but a distance t lets the second position reach (1
   * + t) / 2. With 3 objectives that lowers f2 by more than t adds wherever the first position is
   * above 2/3, so a flag of optimal points hangs from the line. With more, we know no closed form.
   */
  private List<Patch> lineAndFlag() {
    Patch line =
        Patch.curve(0, 1, p -> shape.objectives(Arrays.copyOf(new double[] {p, 0.5}, m - 1), 0));
    Patch flag =
        new Patch(
            List.of(List.of(new Stretch(2.0 / 3 + 1e-10, 1)), List.of(Stretch.UNIT)),
            at -> shape.objectives(new double[] {at[0], (1 + at[1]) / 2}, at[1]));
    return m == 2 ? List.of(line) : m == 3 ? List.of(line, flag) : List.of();
  }

  @Override
  public OptionalDouble distanceToFront(double[] point) {
    return shape == WfgShape.CONCAVE
        ? new Ellipsoid(m, 2, 2).distanceTo(point)
        : super.distanceToFront(point);
  }
}
