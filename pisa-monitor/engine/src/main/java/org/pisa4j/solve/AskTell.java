package org.pisa4j.solve;

import java.util.Arrays;
import java.util.List;
import org.pisa4j.internal.monitor.configuration.RunConfiguration;
import org.pisa4j.internal.text.Notices;
import org.pisa4j.internal.variators.journal.HandedOut;
import org.pisa4j.internal.variators.run.AskTellRun;
import org.pisa4j.internal.variators.told.ToldRow;
import org.pisa4j.internal.variators.traits.Derived;
import org.pisa4j.problem.Domain;
import org.pisa4j.problem.Problem;

/**
 * A run whose designs the caller evaluates. It holds its journal until it is closed. Thread-safe.
 *
 * <pre>{@code
 * try (AskTell lab = Solver.of(problem).population(20).journal(file).askTell()) {
 *   for (double[] design : lab.ask(8)) {
 *     lab.tell(design, measure(design));
 *   }
 * }
 * }</pre>
 */
public final class AskTell implements AutoCloseable {
  private final Problem problem;
  private final RunConfiguration run;
  private final AskTellRun turns;
  private final Notices.Scope notices;
  private final Runnable cleanUp;
  private boolean closed;

  AskTell(Problem problem, RunConfiguration run, Notices.Scope notices, Runnable cleanUp) {
    this.notices = notices;
    this.problem = problem;
    this.run = run;
    this.cleanUp = cleanUp;
    turns = new AskTellRun(run.ownVariator(), problem);
  }

  /** Designs that are neither known nor pending; fewer only if no more can be found. */
  public synchronized List<double[]> ask(int count) {
    if (count < 1) {
      throw new IllegalArgumentException("count must be at least 1, got '" + count + "'");
    }
    return copy(notices.call(() -> open().ask(count, run::newSelector)));
  }

  /** The designs that were asked for and not told yet, by anyone on this journal. */
  public synchronized List<double[]> pending() {
    return copy(open().history().pending());
  }

  private static List<double[]> copy(List<HandedOut> designs) {
    return designs.stream().map(out -> out.design().clone()).toList();
  }

  /**
   * Stores the result of any design, asked for or not. Telling it twice changes nothing.
   *
   * @param values as {@link Problem#evaluate} returns them; none, or one that is not finite, for a
   *     failure
   * @throws org.pisa4j.protocol.BadInputException if the design is known with other values
   */
  public synchronized void tell(double[] design, double... values) {
    int expected = Derived.answerPlaces(problem).length;
    if (design.length != problem.variables().size()
        || !Arrays.stream(design).allMatch(Double::isFinite)) {
      throw new IllegalArgumentException(
          "a design must be "
              + problem.variables().size()
              + " finite numbers, got "
              + Arrays.toString(design));
    }
    List<Domain> domains = Domain.allOf(problem);
    for (int v = 0; v < design.length; v++) {
      Domain domain = domains.get(v);
      if (!domain.choices().isEmpty() && domain.nearest(design[v]) != design[v]) {
        throw new IllegalArgumentException(
            "'"
                + domain.variable().name()
                + "' must be the index of "
                + domain
                + ", got "
                + design[v]);
      }
    }
    if (values.length != 0 && values.length != expected) {
      throw new IllegalArgumentException(
          "a result must be " + expected + " values or none, got " + Arrays.toString(values));
    }
    double[] own = Arrays.stream(design).map(value -> value + 0.0).toArray();
    open()
        .tell(
            List.of(
                values.length == 0
                    ? ToldRow.failure(own, "told with no values")
                    : ToldRow.exact(problem, own, values.clone())));
  }

  /** The feasible, mutually non-dominated and distinct designs so far, thinned to the size. */
  public synchronized List<Solution> result() {
    return Solution.of(problem, notices.call(open()::result));
  }

  private AskTellRun open() {
    if (closed) {
      throw new IllegalStateException("it is closed");
    }
    return turns;
  }

  /** Frees the journal, and leaves the problem open. */
  @Override
  public synchronized void close() {
    if (!closed) {
      closed = true;
      try {
        turns.close();
      } finally {
        cleanUp.run();
      }
    }
  }
}
