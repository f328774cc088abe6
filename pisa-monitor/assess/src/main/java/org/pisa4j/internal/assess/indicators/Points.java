package org.pisa4j.internal.assess.indicators;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.pisa4j.internal.pareto.Fronts;
import org.pisa4j.internal.text.Numbers;
import org.pisa4j.problem.Objective;

/** Helpers for sets of points. No point is copied. */
public final class Points {
  private Points() {}

  public static double[][] array(List<double[]> points) {
    return points.toArray(double[][]::new);
  }

  /** The distinct non-dominated points, in their order. */
  public static double[][] front(double[][] points) {
    return Fronts.pick(points, Fronts.distinctNonDominated(points));
  }

  /** As {@link #front}, in an order that does not depend on the one given. */
  public static double[][] sortedFront(double[][] points) {
    double[][] front = points.length == 0 ? points : front(points);
    Arrays.sort(front, Arrays::compare);
    return front;
  }

  /** A point for people to read, such as "(1, 0.333333)". */
  public static String text(double[] point) {
    return Arrays.stream(point)
        .mapToObj(value -> Numbers.rounded(value, 6))
        .collect(Collectors.joining(", ", "(", ")"));
  }

  /** With maximised objectives no longer negated. */
  public static String text(double[] point, List<Objective> objectives) {
    double[] shown = new double[point.length];
    Arrays.setAll(shown, j -> objectives.get(j).minimised(point[j]));
    return text(shown);
  }
}
