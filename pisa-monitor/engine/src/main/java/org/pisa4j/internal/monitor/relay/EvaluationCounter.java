package org.pisa4j.internal.monitor.relay;

import java.util.List;
import org.pisa4j.protocol.Individual;
import org.pisa4j.protocol.Selection;

/** Counts a run's evaluations. One thread adds, and any may read. */
public final class EvaluationCounter implements Loop.Observer {
  /** The least violation is infinite while every evaluation has failed. */
  public record Count(long evaluations, long failed, double leastViolation) {}

  private volatile Count count = new Count(0, 0, Double.POSITIVE_INFINITY);

  @Override
  public void selected(long used, List<Individual> newcomers, Selection selection) {
    long failed = count.failed();
    double least = count.leastViolation();
    for (Individual individual : newcomers) {
      failed += Double.isInfinite(individual.violation()) ? 1 : 0;
      least = Math.min(least, individual.violation());
    }
    count = new Count(used, failed, least);
  }

  public Count count() {
    return count;
  }
}
