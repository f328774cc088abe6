package org.pisa4j.internal.spark;

import java.io.Serializable;
import java.util.List;
import org.pisa4j.protocol.BadInputException;
import scala.collection.Iterator;
import scala.runtime.AbstractFunction1;

/** What an executor does with its share of a batch. */
final class Task extends AbstractFunction1<Iterator<Task.Share>, Task.Report>
    implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Some designs, and whether they are only probed. */
  record Share(List<double[]> designs, boolean probe) implements Serializable {}

  /**
   * A share's results.
   *
   * @param nanos spent on evaluating
   * @param refusal a fault in the user's input, which no other executor would do better with; or ""
   */
  record Report(List<Result> results, long nanos, String refusal) implements Serializable {}

  private final ProblemBundle bundle;

  Task(ProblemBundle bundle) {
    this.bundle = bundle;
  }

  @Override
  public Report apply(Iterator<Share> partition) {
    Share share = partition.next();
    try {
      WorkerProblem worker = WorkerProblem.of(bundle);
      long start = System.nanoTime();
      List<Result> results = worker.evaluate(share);
      return new Report(results, System.nanoTime() - start, "");
    } catch (BadInputException e) {
      return new Report(List.of(), 0, String.valueOf(e.getMessage()));
    }
  }
}
