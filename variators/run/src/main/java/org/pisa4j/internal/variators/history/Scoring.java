package org.pisa4j.internal.variators.history;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.variators.definition.ProblemFacts;
import org.pisa4j.internal.variators.journal.Call;
import org.pisa4j.internal.variators.journal.Journal;
import org.pisa4j.internal.variators.traits.Derived;
import org.pisa4j.internal.variators.values.Outcome;
import org.pisa4j.internal.variators.values.Scored;
import org.pisa4j.problem.Domain;
import org.pisa4j.problem.Problem;

/** Judges what a journal holds by the problem as it is now. Thread-safe. */
final class Scoring {
  private final Problem problem;
  private final List<Domain> domains;
  private final ProblemFacts facts;
  private final Map<ProblemFacts, List<Optional<ProblemFacts.Source>>> earlierSources =
      new ConcurrentHashMap<>();

  Scoring(Problem problem, ProblemFacts facts) {
    this.problem = problem;
    this.domains = Domain.allOf(problem);
    this.facts = facts;
  }

  /** What the simulator said, with NaN for what was not asked of it then. */
  double[] answer(Journal.Stored stored) {
    List<Optional<ProblemFacts.Source>> earlier =
        earlierSources.computeIfAbsent(stored.problem(), facts::sourcesIn);
    Call call = stored.call();
    boolean whole = call.values().length == stored.problem().columns().size();
    double[] answer = new double[earlier.size()];
    for (int i = 0; i < answer.length; i++) {
      ProblemFacts.Source now = facts.sources().get(i);
      ProblemFacts.Source then = earlier.get(i).orElse(null);
      if (whole && then != null && !isMended(call, then, now)) {
        answer[i] = call.values()[then.place()];
      } else {
        String output = ProblemFacts.outputLine(now.column().name(), now.rule());
        answer[i] = stored.readLater().getOrDefault(output, Double.NaN);
      }
    }
    return answer;
  }

  /** Whether the value was read by a rule that no longer holds. A told one was read by none. */
  private static boolean isMended(Call call, ProblemFacts.Source then, ProblemFacts.Source now) {
    return !then.rule().equals(now.rule())
        && !then.rule().isEmpty()
        && !now.rule().isEmpty()
        && !call.folder().isEmpty();
  }

  /** The objectives, constraints and outputs, with NaN for those that cannot be worked out. */
  double[] values(Journal.Stored stored) {
    return Derived.values(problem, stored.call().design(), answer(stored));
  }

  /** Null if a value is lacking. */
  @Nullable Outcome outcome(Journal.Stored stored) {
    Call call = stored.call();
    if (call.failed()) {
      return call.failure();
    }
    Outcome outcome = Outcome.of(problem, values(stored), call.folder());
    return outcome instanceof Outcome.Evaluated ? outcome : null;
  }

  /** Null if a value is lacking. */
  @Nullable Scored scored(Journal.Stored stored) {
    Outcome outcome = outcome(stored);
    return outcome == null
        ? null
        : new Scored(stored.call().number(), stored.call().design(), outcome);
  }

  /**
   * Null if it is out of bounds or lacks a value, and so has no part in the search or the result.
   */
  @Nullable Scored usable(Journal.Stored stored) {
    return isAllowed(stored.call().design()) ? scored(stored) : null;
  }

  /** Whether all its choices still exist, though its numbers may be out of bounds. */
  boolean hasChoices(double[] design) {
    return IntStream.range(0, domains.size())
        .allMatch(v -> domains.get(v).choices().isEmpty() || design[v] < domains.get(v).size());
  }

  boolean isAllowed(double[] design) {
    boolean allowed = design.length == domains.size();
    for (int v = 0; allowed && v < design.length; v++) {
      allowed = domains.get(v).nearest(design[v]) == design[v];
    }
    return allowed;
  }
}
