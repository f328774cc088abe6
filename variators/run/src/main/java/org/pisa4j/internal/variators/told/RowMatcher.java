package org.pisa4j.internal.variators.told;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.text.Notices;
import org.pisa4j.internal.text.Numbers;
import org.pisa4j.internal.variators.files.DesignCells;
import org.pisa4j.internal.variators.history.JournalHistory;
import org.pisa4j.internal.variators.journal.Call;
import org.pisa4j.internal.variators.journal.HandedOut;
import org.pisa4j.internal.variators.traits.Derived;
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

  /**
   * Of a variable's range. A row that lies farther from the design of its number gets a warning.
   */
  private static final double FAR_FROM_THE_PLAN = 0.25;

  /** A design that is known, pending, or in an earlier row. */
  private static final class Candidate {
    final double[] design;

    /** 0 while it has none. */
    long number;

    boolean handedOut;
    boolean failed;

    /** Null unless it has values. Those that it lacks are NaN. */
    double @Nullable [] answer;

    Candidate(double[] design) {
      this.design = design;
    }

    boolean isStored() {
      return failed || answer != null;
    }

    boolean agreesWith(ToldRow row) {
      return answer != null ? row.agreesWith(answer) : failed && row.failed();
    }
  }

  /**
   * A row that is news.
   *
   * @param design the one that was handed out, if the row is that one rounded
   * @param planned the number of the design that was handed out, if this one was made in its place;
   *     else 0
   * @param values as the journal takes them
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Match(
      double[] design,
      long planned,
      double[] values,
      Outcome.@Nullable Failed failure,
      boolean rounded) {
    public Match then(Match later) {
      return new Match(design, planned, later.values, later.failure, rounded);
    }

    public Call end(Call call) {
      return failure != null ? call.ended(failure, Double.NaN) : call.ended(values, "", Double.NaN);
    }
  }

  private final Problem problem;
  private final List<Domain> domains;
  private final double[] ranges;
  private final NavigableMap<double[], Candidate> candidates = new TreeMap<>(Arrays::compare);

  /** By the numbers that were handed out, the designs as planned, or as made once they are told. */
  private final Map<Long, Candidate> planned = new HashMap<>();

  public RowMatcher(Problem problem, JournalHistory history) {
    this.problem = problem;
    domains = Domain.allOf(problem);
    ranges = problem.variables().stream().mapToDouble(one -> one.upper() - one.lower()).toArray();
    history.handedOut().forEach(this::handOut);
    history.forEachDesign(
        (call, answer) -> {
          Candidate known = candidate(call.design());
          known.number = call.number();
          known.failed = call.failed();
          known.answer = call.failed() ? null : answer;
          replacePlan(known);
        });
  }

  public void handOut(HandedOut out) {
    Candidate plan = candidate(out.design());
    plan.handedOut = true;
    plan.number = out.number();
    planned.put(plan.number, plan);
  }

  private void replacePlan(Candidate made) {
    Candidate plan = planned.replace(made.number, made);
    if (plan != null && !plan.equals(made) && plan.answer == null) {
      candidates.remove(plan.design);
    }
  }

  private Candidate candidate(double[] design) {
    return candidates.computeIfAbsent(design, Candidate::new);
  }

  /**
   * Empty if the row says nothing new. Values may take the place of a failure, or fill gaps.
   *
   * @throws BadInputException if it contradicts what is known
   */
  public Optional<Match> match(ToldRow row) {
    Candidate plan = planned.get(row.number());
    Candidate near = nearest(row).orElse(null);
    if (plan != null && near != null && near.number > 0 && near.number != plan.number) {
      Notices.warn(
          row.place()
              + "has the number "
              + plan.number
              + " but the variables of design "
              + near.number
              + ", and is taken for that");
    }
    boolean deviates = plan != null && near == null;
    if (plan != null && deviates && plan.answer != null && row.failed()) {
      // An older sheet, in which the row had neither its real amounts nor its values.
      return Optional.empty();
    }
    Candidate candidate =
        near != null ? near : plan != null ? madeInPlaceOf(plan, row) : candidate(row.design());
    double[] known = candidate.answer;
    if (known != null
        && !row.agreesWith(known)
        && (!row.failed() || Arrays.stream(known).noneMatch(Double::isNaN))) {
      throw refusal(
          row,
          candidate,
          "the values "
              + text(known)
              + ", and is now told "
              + (row.failed() ? "as a failure" : "with " + text(row.answer())));
    }
    if (known != null
        && row.failed()
        && row.agreesWith(known)
        && Arrays.stream(known).noneMatch(Double::isNaN)) {
      // An older sheet, in which the row was not complete yet.
      return Optional.empty();
    }
    double[] answer = row.answer().clone();
    Arrays.setAll(answer, i -> known == null || Double.isNaN(known[i]) ? answer[i] : known[i]);
    double[] values = row.failed() ? answer : Derived.values(problem, candidate.design, answer);
    Outcome.Failed failure = failure(row, answer, values);
    if (failure != null ? candidate.failed : Arrays.equals(answer, known)) {
      return Optional.empty();
    }
    candidate.failed = failure != null;
    candidate.answer = failure != null ? null : answer;
    Arrays.setAll(values, i -> Double.isFinite(values[i]) ? values[i] : Double.NaN);
    return Optional.of(
        new Match(
            candidate.design,
            deviates ? candidate.number : 0,
            values,
            failure,
            !Arrays.equals(candidate.design, row.design())));
  }

  /** A formula that has no value fails the design, unless the answer has gaps. */
  private Outcome.@Nullable Failed failure(ToldRow row, double[] answer, double[] values) {
    if (row.failed()) {
      return new Outcome.Failed(row.cause(), "");
    }
    return Arrays.stream(answer).noneMatch(Double::isNaN)
            && Outcome.of(problem, values, "") instanceof Outcome.Failed failed
        ? failed
        : null;
  }

  /**
   * The rows, without their numbers if those seem to be another run's, as in its {@code front.csv}.
   *
   * @param given whether this run has ever given out numbers
   */
  public List<ToldRow> withOwnNumbers(List<ToldRow> rows, boolean given) {
    if (!given) {
      return rows.stream().map(ToldRow::withoutNumber).toList();
    }
    List<ToldRow> numbered =
        rows.stream()
            .filter(row -> row.endsInNumber() && planned.containsKey(row.number()))
            .toList();
    List<ToldRow> far =
        numbered.stream()
            .filter(row -> isFar(row, Objects.requireNonNull(planned.get(row.number()))))
            .toList();
    if (3 * far.size() <= numbered.size()) {
      return rows;
    }
    Notices.warn(
        far.get(0).place()
            + "is far from the plan of its number, so the table's numbers are taken for another run's, and settle nothing."
            + " If they are this run's, 'ask --withdraw' those designs");
    return rows.stream().map(ToldRow::withoutNumber).toList();
  }

  private boolean isFar(ToldRow row, Candidate plan) {
    return IntStream.range(0, ranges.length)
        .anyMatch(v -> Math.abs(row.design()[v] - plan.design[v]) > FAR_FROM_THE_PLAN * ranges[v]);
  }

  /** The row's own design, under the number of the one that was handed out. */
  private Candidate madeInPlaceOf(Candidate plan, ToldRow row) {
    if (plan.answer != null) {
      throw refusal(
          row,
          plan,
          "the variables " + cells(plan.design) + ", and is now told with " + cells(row.design()));
    }
    if (isFar(row, plan)) {
      Notices.warn(
          row.place() + "settles design " + plan.number + ", though it is far from that plan");
    }
    Candidate made = candidate(row.design());
    made.number = plan.number;
    made.handedOut = true;
    replacePlan(made);
    return made;
  }

  private static BadInputException refusal(ToldRow row, Candidate known, String conflict) {
    return new BadInputException(
        row.place()
            + (known.number > 0 ? "design " + known.number : "this design")
            + " is known with "
            + conflict
            + "; nothing was stored");
  }

  /** A whole number, step or listed value that is allowed as it stands was not rounded. */
  private boolean isExact(int v, double value) {
    Domain domain = domains.get(v);
    return domain.variable().integer() || (domain.size() > 0 && domain.nearest(value) == value);
  }

  private String cells(double[] design) {
    DesignCells cells = DesignCells.of(domains);
    return IntStream.range(0, design.length)
        .mapToObj(
            v ->
                design[v] < domains.get(v).choices().size()
                    ? cells.text(v, design[v])
                    : Numbers.plain(design[v]))
        .collect(Collectors.joining(", "));
  }

  private static String text(double[] values) {
    return Arrays.stream(values).mapToObj(Numbers::plain).collect(Collectors.joining(", "));
  }

  private Optional<Candidate> nearest(ToldRow row) {
    double[] design = row.design();
    double[] reach = new double[design.length];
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
        .filter(one -> one.handedOut || one.agreesWith(row) || Arrays.equals(one.design, design))
        .min(
            Comparator.comparing((Candidate one) -> row.number() == 0 || one.number != row.number())
                .thenComparing(one -> !Arrays.equals(one.design, design))
                .thenComparing(one -> !one.isStored() ? 1 : one.agreesWith(row) ? 0 : 2)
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
