package org.pisa4j.tests.bench.budget;

import static java.lang.StrictMath.PI;
import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.pow;
import static java.lang.StrictMath.sqrt;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.pisa4j.internal.pareto.Scaling;
import org.pisa4j.internal.variators.run.Problems;
import org.pisa4j.problem.Problem;
import org.pisa4j.protocol.Settings;
import org.pisa4j.tests.bench.Formula;
import org.pisa4j.tests.bench.PeerProblems;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.problem.multiobjective.dtlz.DTLZ2;
import org.uma.jmetal.problem.multiobjective.dtlz.DTLZ7;
import org.uma.jmetal.problem.multiobjective.re.RE21;
import org.uma.jmetal.problem.multiobjective.re.RE34;
import org.uma.jmetal.problem.multiobjective.re.RE37;
import org.uma.jmetal.problem.multiobjective.zdt.ZDT1;
import org.uma.jmetal.problem.multiobjective.zdt.ZDT3;

/**
 * Problems of two to eight variables with known references. The constrained ones are CRE22, CRE23
 * and CRE31 (Tanabe and Ishibuchi 2020), written out because jMetal's hide a constraint's slack.
 */
final class SmallCases {
  private SmallCases() {}

  static List<Case> all() {
    return List.of(
        peer("zdt1", new ZDT1(8), "0 0 1 1 0.8767"),
        peer("zdt3", new ZDT3(8), "0 -0.7734 0.8518 1 0.7274"),
        peer("dtlz2", new DTLZ2(8, 3), "0 0 0 1 1 1 0.8074"),
        peer("dtlz7", new DTLZ7(8, 3), "0 0 2.614 0.8594 0.8594 6 0.6011"),
        formula("wfg4", "0 2 0 4 0 6 0 8 0 10 0 12", 0, SmallCases::wfg4, "0 0 2 4 0.4246"),
        formula(
            "branin-currin",
            "0 1 0 1",
            0,
            SmallCases::braninCurrin,
            "0.3979 1.1804 17.508 5.686 0.88"),
        formula("ellipsoids", "-5 5 ".repeat(6), 0, SmallCases::ellipsoids, "0 0 1 1 1.0433"),
        peer("truss", new RE21(), "1237.84 0.0027614 2886.37 0.04 0.8889"),
        peer("crash", new RE34(), "1661.708 6.1428 0.0394 1695.2 10.7454 0.264 1.0532"),
        peer("injector", new RE37(), "0.00889 0.00488 -0.4315 1.002 1.0965 1.0539 0.9087"),
        formula(
            "welded-beam",
            "0.125 5 0.1 10 0.1 10 0.125 5",
            4,
            SmallCases::weldedBeam,
            "1.86 0.000439 36.42 0.01576 1.1412"),
        formula(
            "disc-brake",
            "55 80 75 110 1000 3000 11 20",
            4,
            SmallCases::discBrake,
            "1.274 1.139 5.307 3.017 1.0111"),
        formula(
            "car-side",
            "0.5 1.5 0.45 1.35 0.5 1.5 0.5 1.5 0.875 2.625 0.4 1.2 0.4 1.2",
            10,
            SmallCases::carSide,
            "23.59 3.585 10.611 42.77 4 12.52 0.8663"));
  }

  /** Our two engineering models. */
  static List<Case> models() {
    return List.of("hpt", "extrusion").stream()
        .map(
            name ->
                Case.againstLongRuns(
                    name,
                    () -> Problems.CATALOGUE.find(name, "").create(Settings.of(Map.of())),
                    5000))
        .toList();
  }

  private static Case peer(String name, DoubleProblem peer, String reference) {
    return known(name, () -> PeerProblems.jmetal(peer, -1), reference);
  }

  private static Case formula(
      String name,
      String bounds,
      int constraints,
      UnaryOperator<double[]> values,
      String reference) {
    int objectives = Numerals.parse(reference).length / 2;
    return known(
        name, () -> Formula.of(Numerals.parse(bounds), objectives, constraints, values), reference);
  }

  /** The reference is the ideal point, the nadir point and the hypervolume. */
  static Case known(String name, Supplier<Problem> problem, String reference) {
    double[] numbers = Numerals.parse(reference);
    int m = numbers.length / 2;
    Scaling scaling = new Scaling(Arrays.copyOf(numbers, m), Arrays.copyOfRange(numbers, m, 2 * m));
    return new Case(name, problem, () -> new Case.Reference(scaling, numbers[2 * m]));
  }

  /** With two position variables. */
  private static double[] wfg4(double[] x) {
    double[] y = new double[x.length];
    for (int i = 0; i < y.length; i++) {
      double z = x[i] / (2 * i + 2);
      double t = Math.abs(z - 0.35) / (2 * (Math.floor(0.35 - z) + 0.35));
      y[i] = (1 + cos(122 * PI * (0.5 - t)) + 40 * t * t) / 12;
    }
    double angle = (y[0] + y[1]) * PI / 4;
    double far = Arrays.stream(y).skip(2).average().orElseThrow();
    return new double[] {far + 2 * StrictMath.sin(angle), far + 4 * cos(angle)};
  }

  /** Belakaria et al. 2019. */
  private static double[] braninCurrin(double[] x) {
    double a = x[0];
    double u = 15 * a - 5;
    double valley = 15 * x[1] - 5.1 * u * u / (4 * PI * PI) + 5 * u / PI - 6;
    double ratio = (((2300 * a + 1900) * a + 2092) * a + 60) / (((100 * a + 500) * a + 4) * a + 20);
    return new double[] {
      valley * valley + 10 * (1 - 1 / (8 * PI)) * cos(u) + 10, ratio * (1 - exp(-0.5 / x[1]))
    };
  }

  /** Two bowls with one Hessian of condition 1,000, turned by a cosine transform. */
  private static double[] ellipsoids(double[] x) {
    double[] first = {-2, 1, -1, 2, 0.5, -1.5};
    double[] second = {1, 2.5, 1.5, 1, 2, 0.5};
    double span = bowl(first, second);
    return new double[] {bowl(x, first) / span, bowl(x, second) / span};
  }

  private static double bowl(double[] x, double[] centre) {
    double sum = 0;
    for (int k = 0; k < x.length; k++) {
      double turned = 0;
      for (int i = 0; i < x.length; i++) {
        turned += (x[i] - centre[i]) * cos(PI * (i + 0.5) * (k + 0.5) / x.length);
      }
      sum += pow(1000, k / (x.length - 1.0)) * turned * turned;
    }
    return sum;
  }

  private static double[] weldedBeam(double[] x) {
    double weld = x[0];
    double length = x[1];
    double height = x[2];
    double width = x[3];
    double half = pow((weld + height) / 2, 2);
    double radius = sqrt(length * length / 4 + half);
    double direct = 6000 / (sqrt(2) * weld * length);
    double twist = direct * (14 + length / 2) * radius / (2 * (length * length / 12 + half));
    double buckling =
        4.013 * 30e6 * height * pow(width, 3) / (6 * 14 * 14) * (1 - height / 56 * sqrt(2.5));
    return new double[] {
      1.10471 * weld * weld * length + 0.04811 * height * width * (14 + length),
      4 * 6000 * pow(14, 3) / (30e6 * width * pow(height, 3)),
      sqrt(direct * direct + direct * twist * length / radius + twist * twist) - 13600,
      6 * 6000 * 14 / (width * height * height) - 30000,
      weld - width,
      6000 - buckling
    };
  }

  private static double[] discBrake(double[] x) {
    double force = x[2];
    double faces = x[3];
    double square = x[1] * x[1] - x[0] * x[0];
    double cube = pow(x[1], 3) - pow(x[0], 3);
    return new double[] {
      4.9e-5 * square * (faces - 1),
      9.82e6 * square / (force * faces * cube),
      20 + x[0] - x[1],
      force / (3.14 * square) - 0.4,
      2.22e-3 * force * cube / (square * square) - 1,
      900 - 0.0266 * force * faces * cube / square
    };
  }

  private static double[] carSide(double[] x) {
    double a = x[0];
    double b = x[1];
    double c = x[2];
    double d = x[3];
    double e = x[4];
    double f = x[5];
    double g = x[6];
    double force = 4.72 - 0.5 * d - 0.19 * b * c;
    double pillar = 10.58 - b * (0.674 * a + 0.67275);
    double door = 16.45 - 0.489 * c * g - 0.843 * e * f;
    double ribs = b * (0.03099 * f - 0.018 * (b + g)) + e * (0.00817 - 0.00364 * f);
    return new double[] {
      1.98 + 4.9 * a + 6.67 * b + 6.98 * c + 4.01 * d + 1.78 * e + 1e-5 * f + 2.73 * g,
      force,
      (pillar + door) / 2,
      0.16 - 0.3717 * b * d - 0.0092928 * c,
      -0.059 - a * (0.0159 * b + 0.06486) - 0.019 * b * g + 0.0144 * c * e + 0.0154464 * f,
      -0.106 - 0.0587118 * a + 0.030408 * c + ribs,
      0.42 + b * (0.227 * b - 0.61) - 0.031296 * c - 0.031872 * g,
      -3.02 + 3.818 * c - 4.2 * a * b + 1.27296 * f - 2.68065 * g,
      3.31728 + 2.95 * c - b * (5.057 * a + 3.795) - 3.4431 * g,
      14.36 - 9.9 * b - 4.4505 * a,
      force - 4,
      pillar - 9.9,
      door - 15.7
    };
  }
}
