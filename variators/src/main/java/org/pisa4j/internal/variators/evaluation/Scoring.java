package org.pisa4j.internal.variators.evaluation;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.variators.journal.Entry;
import org.pisa4j.internal.variators.journal.Journal;
import org.pisa4j.internal.variators.journal.ProblemFacts;
import org.pisa4j.problem.Problem;
import org.pisa4j.problem.Variable;

/** Judges what a journal holds by the problem as it is now. Thread-safe. */
public final class Scoring {
  private final Problem problem;
  private final List<Variable> variables;
  private final ProblemFacts facts;
  private final Map<ProblemFacts, int[]> places = new ConcurrentHashMap<>();

  Scoring(Problem problem, ProblemFacts facts) {
    this.problem = problem;
    this.variables = List.copyOf(problem.variables());
    this.facts = facts;
  }

  /** The objectives and constraints, with NaN for one that the problem did not have then. */
  double[] values(Journal.Stored stored) {
    int[] columns = places.computeIfAbsent(stored.problem(), facts::placesIn);
    double[] answer = stored.entry().values();
    boolean whole = answer.length == stored.problem().columns().size();
    double[] values = new double[columns.length];
    Arrays.setAll(values, i -> whole && columns[i] >= 0 ? answer[columns[i]] : Double.NaN);
    return values;
  }

  /** Null if a value is lacking. */
  public @Nullable Outcome outcome(Journal.Stored stored) {
    Entry entry = stored.entry();
    if (entry.failed()) {
      return new Outcome.Failed(entry.cause(), entry.folder());
    }
    Outcome outcome = Outcome.of(problem, values(stored), entry.folder());
    return outcome instanceof Outcome.Evaluated ? outcome : null;
  }

  /**
   * Null if it is out of bounds or lacks a value, and so has no part in the search or the result.
   */
  public @Nullable Scored usable(Journal.Stored stored) {
    double[] design = stored.entry().design();
    Outcome outcome = isAllowed(design) ? outcome(stored) : null;
    return outcome == null ? null : new Scored(design, outcome);
  }

  public List<Scored> usable(List<Journal.Stored> stored) {
    return stored.stream().flatMap(one -> Stream.ofNullable(usable(one))).toList();
  }

  public boolean isAllowed(double[] design) {
    boolean allowed = design.length == variables.size();
    for (int v = 0; allowed && v < design.length; v++) {
      allowed = variables.get(v).nearest(design[v]) == design[v];
    }
    return allowed;
  }
}
