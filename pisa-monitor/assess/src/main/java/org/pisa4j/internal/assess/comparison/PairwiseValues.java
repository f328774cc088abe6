package org.pisa4j.internal.assess.comparison;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.pisa4j.internal.assess.comparison.Scores.Value;
import org.pisa4j.internal.assess.indicators.Coverage;
import org.pisa4j.internal.assess.indicators.Diversity;
import org.pisa4j.internal.assess.indicators.Indicator;
import org.pisa4j.internal.assess.runs.RunResult;
import org.pisa4j.internal.assess.runs.SelectorRuns;

/** A pairwise indicator for every run against every run of each other selector. */
final class PairwiseValues {
  private final Indicator indicator;
  private final List<SelectorRuns> selectors;

  /** By selector and run. */
  private final double[][][][] points;

  /** By selector, its run, the rival, and the rival's run. */
  private final double[][][][] values;

  PairwiseValues(Indicator indicator, List<SelectorRuns> selectors, SharedReference reference) {
    this.indicator = indicator;
    this.selectors = selectors;
    points = new double[selectors.size()][][][];
    for (int s = 0; s < points.length; s++) {
      points[s] =
          selectors.get(s).finished().stream()
              .map(run -> reference.scale(run.points()))
              .toArray(double[][][]::new);
    }
    values = new double[points.length][][][];
    Arrays.setAll(
        values,
        s ->
            Arrays.stream(points[s])
                .parallel()
                .map(run -> againstRivals(s, run))
                .toArray(double[][][]::new));
  }

  private double[][] againstRivals(int selector, double[][] run) {
    // Many rivals dominate the same members, often none, and counting spheres is the slow part.
    Map<BitSet, Integer> sphereCounts = new HashMap<>();
    double[][] row = new double[points.length][];
    for (int rival = 0; rival < points.length; rival++) {
      row[rival] =
          rival == selector
              ? new double[0]
              : Arrays.stream(points[rival])
                  .mapToDouble(other -> value(run, other, sphereCounts))
                  .toArray();
    }
    return row;
  }

  private double value(double[][] run, double[][] rival, Map<BitSet, Integer> sphereCounts) {
    if (run.length == 0) {
      return indicator.worst();
    }
    return switch (indicator) {
      case COVERED -> Coverage.covered(run, rival);
      case COVERAGE -> Coverage.coverage(run, rival);
      default ->
          sphereCounts.computeIfAbsent(
              Coverage.dominated(run, rival),
              dominated -> Diversity.sphereCount(Coverage.without(run, dominated)));
    };
  }

  /** Each run's mean against the runs of all other selectors, of which there must be one. */
  RunValues series(int selector) {
    List<RunResult> runs = selectors.get(selector).finished();
    List<Value> means = new ArrayList<>();
    for (int i = 0; i < runs.size(); i++) {
      double mean =
          Arrays.stream(values[selector][i])
              .flatMapToDouble(Arrays::stream)
              .average()
              .orElseThrow();
      means.add(new Value(runs.get(i).number(), mean, points[selector][i].length > 0, false));
    }
    return new RunValues(selectors.get(selector).label(), indicator, means);
  }

  /** At [i][j], the cost of the selector's run i against the rival's run j. */
  double[][] costs(int selector, int rival) {
    double[][] costs = new double[points[selector].length][];
    for (int i = 0; i < costs.length; i++) {
      boolean feasible = points[selector][i].length > 0;
      costs[i] =
          Arrays.stream(values[selector][i][rival])
              .map(value -> RunValues.cost(indicator, feasible, value))
              .toArray();
    }
    return costs;
  }

  /** See {@link Scores#pairTable}. */
  List<double[]> table() {
    List<double[]> table = new ArrayList<>();
    for (double[][][] runs : values) {
      table.add(IntStream.range(0, values.length).mapToDouble(r -> mean(runs, r)).toArray());
    }
    return table;
  }

  private static double mean(double[][][] runs, int rival) {
    return Arrays.stream(runs)
        .flatMapToDouble(run -> Arrays.stream(run[rival]))
        .average()
        .orElse(Double.NaN);
  }
}
