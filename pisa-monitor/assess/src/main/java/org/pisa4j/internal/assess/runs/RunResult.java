package org.pisa4j.internal.assess.runs;

import java.util.List;
import org.pisa4j.internal.assess.indicators.Points;

/**
 * One run of one selector on one problem.
 *
 * @param number counts from 1, unless a file gives its own; runs of one number are matched in
 *     paired tests
 * @param points the final result; empty if the run found no feasible point, or is missing
 * @param snapshots the result along the way, by rising evaluations; may be empty
 * @param missing the run failed or has not been made, so it takes no part in any figure
 */
public record RunResult(
    int number, List<double[]> points, List<Snapshot> snapshots, boolean missing) {
  /** The feasible result after some evaluations. Runs should share their counts. */
  public record Snapshot(long evaluations, List<double[]> points) {}

  public static RunResult of(int number, List<double[]> points) {
    return new RunResult(number, points, List.of(), false);
  }

  public static RunResult missing(int number) {
    return new RunResult(number, List.of(), List.of(), true);
  }

  /** The run as it is judged: a point that is repeated or dominated within it does not count. */
  public RunResult front() {
    List<Snapshot> fronts =
        snapshots.stream()
            .map(one -> new Snapshot(one.evaluations(), front(one.points())))
            .toList();
    return new RunResult(number, front(points), fronts, missing);
  }

  private static List<double[]> front(List<double[]> points) {
    return List.of(Points.sortedFront(Points.array(points)));
  }

  public RunResult withNumber(int other) {
    return new RunResult(other, points, snapshots, missing);
  }

  /** The final points of all the runs. */
  public static double[][] pool(List<RunResult> runs) {
    return runs.stream().flatMap(run -> run.points().stream()).toArray(double[][]::new);
  }
}
