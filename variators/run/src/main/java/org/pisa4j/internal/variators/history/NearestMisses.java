package org.pisa4j.internal.variators.history;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.text.Grammar;
import org.pisa4j.internal.text.Numbers;
import org.pisa4j.internal.text.Spelling;
import org.pisa4j.internal.variators.traits.Limited;
import org.pisa4j.internal.variators.values.Outcome;
import org.pisa4j.problem.Constraint;
import org.pisa4j.problem.Problem;

/**
 * How near a run has come to meeting each constraint, for when no design meets all. Not
 * thread-safe.
 */
final class NearestMisses {
  private static final int MOST_NAMED = 10;

  /** For each constraint, its least violation in any design. */
  private double[] least = {};

  private Outcome.@Nullable Evaluated nearest;

  void add(Problem problem, Outcome.Evaluated values) {
    double[] violations = violations(problem, values);
    least = nearest == null ? violations : least;
    Arrays.setAll(least, k -> Math.min(least[k], violations[k]));
    if (nearest == null || values.violation() < nearest.violation()) {
      nearest = values;
    }
  }

  private static double[] violations(Problem problem, Outcome.Evaluated values) {
    List<Constraint> constraints = problem.constraints();
    double[] violations = new double[constraints.size()];
    Arrays.setAll(
        violations,
        k -> constraints.get(k).violation(values.constraints()[k] - Limited.of(problem, k)));
    return violations;
  }

  /** Why there is no result, as the rest of a sentence. */
  String explain(Problem problem) {
    if (nearest == null) {
      return "every evaluation failed, or is of no use now";
    }
    String start = "the least violation was " + Numbers.rounded(nearest.violation(), 6);
    return Arrays.stream(least).anyMatch(violation -> violation > 0)
        ? start + ". No design met " + named(problem, least, " (at best ", " off)") + hint(problem)
        : start
            + ". Each constraint was met by some design, but not all at once; the nearest design breaks "
            + named(problem, violations(problem, nearest), " by ", "");
  }

  private String hint(Problem problem) {
    return IntStream.range(0, least.length)
            .anyMatch(
                k ->
                    least[k] > 0
                        && problem.constraints().get(k).relation() == Constraint.Relation.ZERO)
        ? ". An equality needs a wider 'tolerance' with few evaluations, with --plain, and with a baseline or preset=paper"
        : "";
  }

  private static String named(Problem problem, double[] violations, String before, String after) {
    List<String> all =
        IntStream.range(0, violations.length)
            .filter(k -> violations[k] > 0)
            .mapToObj(
                k ->
                    Spelling.quote(problem.constraints().get(k).name())
                        + before
                        + Numbers.rounded(violations[k], 6)
                        + after)
            .toList();
    return all.size() <= MOST_NAMED
        ? Grammar.list(all)
        : String.join(", ", all.subList(0, MOST_NAMED))
            + " and "
            + (all.size() - MOST_NAMED)
            + " more";
  }
}
