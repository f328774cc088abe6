package org.pisa4j.internal.assess.indicators;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.pisa4j.internal.pareto.Fronts;
import org.pisa4j.internal.text.Numbers;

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

  /** A point for people to read, such as "(1, 0.333333)". */
  public static String text(double[] point) {
    return Arrays.stream(point)
        .mapToObj(value -> Numbers.rounded(value, 6))
        .collect(Collectors.joining(", ", "(", ")"));
  }
}
