package org.pisa4j.internal.spark;

import java.io.Serializable;
import java.util.List;
import java.util.Set;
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
   * @param log what the simulator has printed on standard error since the last report
   * @param refusal a fault in the user's input, which no other executor would do better with; or ""
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Report(List<Result> results, long nanos, byte[] log, String refusal)
      implements Serializable {}

  private final ProblemBundle bundle;

  /** Other runs of this context that are over, and whose simulators may hold licences. */
  private final Set<String> ended;

  Task(ProblemBundle bundle, Set<String> ended) {
    this.ended = ended;
    this.bundle = bundle;
  }

  @Override
  public Report apply(Iterator<Share> partition) {
    Share share = partition.next();
    ended.forEach(WorkerProblem::close);
    try {
      WorkerProblem worker = WorkerProblem.of(bundle);
      long start = System.nanoTime();
      List<Result> results = worker.evaluate(share);
      return new Report(results, System.nanoTime() - start, worker.takeLog(), "");
    } catch (BadInputException e) {
      return new Report(List.of(), 0, new byte[0], String.valueOf(e.getMessage()));
    }
  }
}
