package org.pisa4j.internal.monitor.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.pisa4j.internal.assess.attainment.Differences.Rectangle;
import org.pisa4j.internal.assess.comparison.ProblemAssessment;
import org.pisa4j.internal.assess.comparison.ProblemAssessment.Difference;
import org.pisa4j.internal.assess.comparison.ProblemAssessment.Surface;
import org.pisa4j.internal.monitor.store.Json;
import org.pisa4j.problem.Objective;

/**
 * One problem's points for its charts: with maximised objectives no longer negated, and no more
 * points or digits than a picture can show, so that a large study stays a small file.
 */
final class ChartPoints {
  private static final int MOST_POINTS = 1_000;

  /** Digits kept below the leading one of an objective's range. */
  private static final int DIGITS = 4;

  private final List<Objective> objectives;

  /** For each objective, the power of ten that makes its last kept digit whole; 0 keeps all. */
  private final double[] scales;

  ChartPoints(ProblemAssessment problem) {
    objectives = problem.objectives();
    scales = new double[objectives.size()];
    Arrays.setAll(scales, k -> scale(problem.referenceFront(), k));
  }

  private static double scale(List<double[]> front, int objective) {
    DoubleSummaryStatistics values =
        front.stream().mapToDouble(point -> point[objective]).summaryStatistics();
    double range = values.getMax() - values.getMin();
    return range > 1e-15 && range < 1e15
        ? StrictMath.pow(10, Math.max(0, DIGITS - Math.floor(StrictMath.log10(range))))
        : 0;
  }

  /** Evenly spaced members, the first and last among them, and how many there were. */
  Json points(List<double[]> points) {
    int count = Math.min(points.size(), MOST_POINTS);
    List<double[]> kept = new ArrayList<>();
    for (long i = 0; i < count; i++) {
      kept.add(points.get((int) (i * (points.size() - 1) / Math.max(1, count - 1))));
    }
    return new Json().put("total", points.size()).put("points", kept, this::point);
  }

  /** In three objectives only the median surface is drawn, since each would hide the next. */
  Json surfaces(List<Surface> surfaces) {
    Json named = new Json();
    for (Surface surface : surfaces) {
      if (objectives.size() == 2 || surface.name().equals("median")) {
        named.put(surface.name(), points(surface.points()));
      }
    }
    return named;
  }

  Json difference(Difference difference) {
    return new Json()
        .put("first", difference.first())
        .put("second", difference.second())
        .put("cells", difference.cells(), this::cell);
  }

  private List<Double> cell(Rectangle cell) {
    return List.of(
        shown(cell.x0(), 0),
        shown(cell.y0(), 1),
        shown(cell.x1(), 0),
        shown(cell.y1(), 1),
        Math.rint(cell.share() * 1e6) / 1e6);
  }

  private double[] point(double[] point) {
    return IntStream.range(0, point.length).mapToDouble(k -> shown(point[k], k)).toArray();
  }

  private double shown(double minimised, int objective) {
    // Negating is its own inverse.
    double value = objectives.get(objective).minimised(minimised);
    double scaled = value * scales[objective];
    return scales[objective] > 0 && Math.abs(scaled) < 1e15
        ? Math.rint(scaled) / scales[objective]
        : value;
  }
}
