package org.pisa4j.internal.variators.benchmarks;

import java.util.List;
import org.pisa4j.problem.Objective;
import org.pisa4j.problem.Variable;

/** ZDT1-4 and ZDT6 of Zitzler, Deb and Thiele. */
final class Zdt extends SolvedBenchmark {
  private final int number;

  Zdt(int number, int variables) {
    super(box(number, variables), ranges(number, variables));
    this.number = number;
  }

  private static List<Variable> box(int number, int variables) {
    List<Variable> box = number == 4 ? cube(variables, -5, 5) : cube(variables, 0, 1);
    box.set(0, variable(1, 0, 1));
    return box;
  }

  private static List<Objective> ranges(int number, int variables) {
    double above = number == 4 ? 45.0 * variables : 11;
    return List.of(objective(1, 0, 1.1), objective(2, number == 3 ? -1 : 0, above));
  }

  @Override
  public double[] evaluate(double[] x) {
    double f1 = number == 6 ? skewed(x[0]) : x[0];
    return new double[] {f1, second(f1, distance(x))};
  }

  private static double skewed(double x) {
    double sine = square(StrictMath.sin(6 * Math.PI * x));
    return 1 - StrictMath.exp(-4 * x) * sine * sine * sine;
  }

  /** The function g, which is 1 on the front. */
  private double distance(double[] x) {
    double sum = 0;
    if (number == 4) {
      for (int i = 1; i < x.length; i++) {
        sum += square(x[i]) + 10 * (1 - StrictMath.cos(4 * Math.PI * x[i]));
      }
      return 1 + sum;
    }
    for (int i = 1; i < x.length; i++) {
      sum += x[i];
    }
    double mean = sum / (x.length - 1);
    return 1 + 9 * (number == 6 ? Math.sqrt(Math.sqrt(mean)) : mean);
  }

  private double second(double f1, double g) {
    double ratio = f1 / g;
    return switch (number) {
      case 2, 6 -> g * (1 - square(ratio));
      case 3 -> g * (1 - Math.sqrt(ratio) - ratio * StrictMath.sin(10 * Math.PI * f1));
      default -> g * (1 - Math.sqrt(ratio));
    };
  }

  @Override
  List<Patch> patches() {
    if (number == 3) {
      List<Stretch> pieces = Stretch.UNIT.newLows(root -> second(root * root, 1));
      return List.of(Patch.curve(pieces, this::atRootOfF1));
    }
    double least = number == 6 ? Stretch.UNIT.least(Zdt::skewed, 100) : 0;
    return List.of(Patch.curve(Math.sqrt(least), 1, this::atRootOfF1));
  }

  /** As a function of f1 itself, the convex fronts would have an infinite slope at 0. */
  private double[] atRootOfF1(double root) {
    return new double[] {root * root, second(root * root, 1)};
  }
}
