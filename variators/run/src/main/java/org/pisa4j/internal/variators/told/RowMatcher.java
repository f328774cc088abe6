package org.pisa4j.internal.variators.told;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.text.Numbers;
import org.pisa4j.internal.variators.history.JournalHistory;
import org.pisa4j.internal.variators.journal.Call;
import org.pisa4j.internal.variators.traits.Derived;
import org.pisa4j.internal.variators.values.ColumnNames;
import org.pisa4j.internal.variators.values.Outcome;
import org.pisa4j.problem.Domain;
import org.pisa4j.problem.Problem;
import org.pisa4j.protocol.BadInputException;

/** Finds the design that each told row stands for, though a spreadsheet may have rounded it. */
public final class RowMatcher {
  /**
   * Of a variable's range. A row that lies farther off is another design, however it is written.
   */
  private static final double FARTHEST = 0.01;

  /** A design that is known, pending, or in an earlier row. */
  private static final class Candidate {
    final double[] design;

    /** 0 unless the journal had a call of it. */
    long number;

    boolean handedOut;
    boolean stored;
    @Nullable Outcome outcome;

    Candidate(double[] design) {
      this.design = design;
    }
  }

  /**
   * A row that is news.
   *
   * @param design the one that was handed out, if the row is that one rounded
   * @param values as the journal takes them
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Match(
      double[] design, double[] values, Outcome.@Nullable Failed failure, boolean rounded) {
    public Call end(Call call) {
      return failure != null ? call.ended(failure, Double.NaN) : call.ended(values, "", Double.NaN);
    }
  }

  private final Problem problem;
  private final List<Domain> domains;
  private final int[] answerPlaces;
  private final NavigableMap<double[], Candidate> candidates = new TreeMap<>(Arrays::compare);

  public RowMatcher(Problem problem, JournalHistory history) {
    this.problem = problem;
    domains = Domain.allOf(problem);
    answerPlaces = Derived.answerPlaces(problem);
    history.forEachDesign(
        (call, outcome) -> {
          Candidate known = candidate(call.design());
          known.stored = true;
          known.number = call.number();
          known.outcome = outcome;
        });
    history.handedOut().forEach(out -> handOut(out.design()));
  }

  public void handOut(double[] design) {
    candidate(design).handedOut = true;
  }

  private Candidate candidate(double[] design) {
    return candidates.computeIfAbsent(design, Candidate::new);
  }

  /**
   * Empty if the row says nothing new. Values may take the place of a failure.
   *
   * @throws BadInputException if it contradicts what is known
   */
  public Optional<Match> match(ToldRow row) {
    Candidate candidate = nearest(row).orElseGet(() -> candidate(row.design()));
    Outcome known = candidate.outcome;
    if (known == null ? candidate.stored && row.lacksValue() : agrees(row, known)) {
      return Optional.empty();
    }
    if (known instanceof Outcome.Evaluated values) {
      throw new BadInputException(
          (row.origin().isEmpty() ? "" : row.origin() + ": ")
              + (candidate.number > 0 ? "design " + candidate.number : "this design")
              + " is known with the values "
              + text(answer(values))
              + ", and is now told "
              + (row.failed() ? "as a failure" : "with " + text(row.answer()))
              + "; nothing was stored");
    }
    Outcome told = outcome(row, candidate.design);
    if (told instanceof Outcome.Failed && known != null) {
      return Optional.empty();
    }
    candidate.stored = true;
    candidate.outcome = told;
    boolean rounded = !Arrays.equals(candidate.design, row.design());
    if (told instanceof Outcome.Failed failure) {
      return Optional.of(new Match(candidate.design, new double[0], failure, rounded));
    }
    double[] values = Derived.values(problem, candidate.design, row.answer());
    Arrays.setAll(values, i -> Double.isFinite(values[i]) ? values[i] : Double.NaN);
    return Optional.of(new Match(candidate.design, values, null, rounded));
  }

  /** Null if the row lacks a value. A formula that has none fails the design. */
  private @Nullable Outcome outcome(ToldRow row, double[] design) {
    if (row.failed()) {
      return new Outcome.Failed(row.cause(), "");
    }
    return row.lacksValue()
        ? null
        : Outcome.of(problem, Derived.values(problem, design, row.answer()), "");
  }

  private boolean agrees(ToldRow row, Outcome known) {
    return known instanceof Outcome.Evaluated values
        ? row.agreesWith(answer(values))
        : row.failed();
  }

  private double[] answer(Outcome.Evaluated values) {
    return ColumnNames.pick(values.values(), answerPlaces);
  }

  /** A whole number, step or listed value that is allowed as it stands was not rounded. */
  private boolean isExact(int v, double value) {
    Domain domain = domains.get(v);
    return domain.variable().integer() || (domain.size() > 0 && domain.nearest(value) == value);
  }

  private static String text(double[] values) {
    return Arrays.stream(values).mapToObj(Numbers::plain).collect(Collectors.joining(", "));
  }

  private Optional<Candidate> nearest(ToldRow row) {
    double[] design = row.design();
    double[] reach = new double[design.length];
    double[] ranges =
        problem.variables().stream()
            .mapToDouble(variable -> variable.upper() - variable.lower())
            .toArray();
    Arrays.setAll(
        reach, v -> isExact(v, design[v]) ? 0 : Math.min(row.roundings()[v], FARTHEST * ranges[v]));
    double[] from = {design[0] - reach[0]};
    double[] to = {Math.nextUp(design[0] + reach[0])};
    return candidates.subMap(from, to).values().stream()
        .filter(
            one ->
                IntStream.range(0, reach.length)
                    .allMatch(v -> Math.abs(one.design[v] - design[v]) <= reach[v]))
        // Near a design that was never handed out, other values mean another design.
        .filter(
            one ->
                one.handedOut
                    || (one.outcome != null && agrees(row, one.outcome))
                    || Arrays.equals(one.design, design))
        .min(
            Comparator.comparing((Candidate one) -> !Arrays.equals(one.design, design))
                .thenComparing(one -> one.outcome == null ? 1 : agrees(row, one.outcome) ? 0 : 2)
                .thenComparingDouble(
                    one ->
                        IntStream.range(0, reach.length)
                            .mapToDouble(
                                v ->
                                    ranges[v] > 0
                                        ? Math.abs(one.design[v] - design[v]) / ranges[v]
                                        : 0)
                            .sum()));
  }
}
