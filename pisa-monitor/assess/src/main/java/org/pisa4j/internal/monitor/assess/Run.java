package org.pisa4j.internal.monitor.assess;

import java.util.List;

/**
 * One run of one selector on one problem.
 *
 * @param number counts from 1; runs of one number are matched in paired tests
 * @param points the final result; empty if the run found no feasible point, or is missing
 * @param snapshots the result along the way, by rising evaluations; may be empty
 * @param missing the run failed or has not been made, so it takes no part in any figure
 */
public record Run(int number, List<double[]> points, List<Snapshot> snapshots, boolean missing) {
  /** The feasible result after some evaluations. Runs should share their counts. */
  public record Snapshot(long evaluations, List<double[]> points) {}

  public static Run of(int number, List<double[]> points) {
    return new Run(number, points, List.of(), false);
  }

  public static Run missing(int number) {
    return new Run(number, List.of(), List.of(), true);
  }
}
