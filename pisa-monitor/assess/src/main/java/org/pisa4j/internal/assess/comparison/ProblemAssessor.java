package org.pisa4j.internal.assess.comparison;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.assess.comparison.ProblemAssessment.SelectorView;
import org.pisa4j.internal.assess.comparison.Scores.Sample;
import org.pisa4j.internal.assess.comparison.Scores.Value;
import org.pisa4j.internal.assess.indicators.Hypervolume;
import org.pisa4j.internal.assess.indicators.Indicator;
import org.pisa4j.internal.assess.indicators.Measurement;
import org.pisa4j.internal.assess.runs.ProblemRuns;
import org.pisa4j.internal.assess.runs.RunResult;
import org.pisa4j.internal.assess.runs.SelectorRuns;
import org.pisa4j.internal.assess.statistics.Ranks;
import org.pisa4j.internal.assess.statistics.Summary;
import org.pisa4j.internal.text.Grammar;
import org.pisa4j.internal.text.Numbers;

/** Assesses one problem. Runs are measured in parallel, which changes no value. */
final class ProblemAssessor {
  private static final double UNEQUAL_SIZES = 1.5;
  private static final int FEW_POINTS = 2;

  private final ProblemRuns problem;
  private final AssessmentOptions options;
  private final List<SelectorRuns> selectors;

  /** Null if there is no point at all to take bounds from. */
  private final @Nullable SharedReference reference;

  ProblemAssessor(ProblemRuns given, AssessmentOptions options) {
    this.options = options;
    selectors = given.selectors().stream().map(SelectorRuns::fronts).toList();
    problem =
        new ProblemRuns(
            given.label(), given.objectives(), given.trueFront(), given.regionPoint(), selectors);
    double[][] pool =
        RunResult.pool(selectors.stream().flatMap(s -> s.finished().stream()).toList());
    reference =
        pool.length == 0 && problem.trueFront().isEmpty()
            ? null
            : new SharedReference(problem, options, pool);
  }

  ProblemAssessment assess() {
    List<Scores> scores = options.indicators().stream().map(this::score).toList();
    ChartData charts = new ChartData(problem, options, reference);
    Scores lead = scores.get(0);
    List<SelectorView> shown = new ArrayList<>();
    for (int s = 0; s < selectors.size(); s++) {
      shown.add(charts.of(selectors.get(s), lead.samples().get(s).values(), lead.indicator()));
    }
    return new ProblemAssessment(
        problem.label(),
        problem.objectives(),
        reference,
        reference == null ? List.of() : List.of(reference.front()),
        !problem.trueFront().isEmpty(),
        notes(scores, charts),
        scores,
        charts.curveIndicators(),
        shown,
        charts.differences());
  }

  private Scores score(Indicator indicator) {
    boolean rivals = selectors.stream().filter(one -> !one.finished().isEmpty()).count() > 1;
    PairwiseValues pairwise =
        reference != null && rivals && indicator.pairwise()
            ? new PairwiseValues(indicator, selectors, reference)
            : null;
    List<RunValues> measured =
        IntStream.range(0, selectors.size())
            .mapToObj(
                s -> pairwise == null ? series(indicator, selectors.get(s)) : pairwise.series(s))
            .toList();
    Rounding rounding = Rounding.of(indicator, reference);
    DoubleUnaryOperator levelled =
        rounding.among(
            measured.stream()
                .flatMap(one -> one.values().stream())
                .mapToDouble(Value::value)
                .toArray());
    List<RunValues> series = measured.stream().map(one -> one.map(levelled)).toList();
    PairwiseTests tests = new PairwiseTests(options, indicator, series, pairwise, rounding);
    List<Comparison> comparisons = tests.comparisons();
    double[] medians =
        rounding.levelled(series.stream().mapToDouble(RunValues::medianCost).toArray());
    double[] ranks = Ranks.of(Arrays.stream(medians).filter(m -> !Double.isNaN(m)).toArray());
    List<Sample> samples = new ArrayList<>();
    int ranked = 0;
    for (int s = 0; s < medians.length; s++) {
      RunValues one = series.get(s);
      double rank = Double.isNaN(medians[s]) ? Double.NaN : ranks[ranked++];
      WinCounts counts = WinCounts.of(one.selector(), comparisons);
      samples.add(new Sample(one.selector(), one.values(), one.summary(), rank, counts));
    }
    return new Scores(
        indicator,
        samples,
        comparisons,
        tests.omnibus(),
        pairwise == null ? List.of() : pairwise.table());
  }

  private RunValues series(Indicator indicator, SelectorRuns selector) {
    List<Value> values =
        selector.finished().parallelStream().map(run -> value(indicator, run)).toList();
    return new RunValues(selector.label(), indicator, values);
  }

  private Value value(Indicator indicator, RunResult run) {
    Measurement measured =
        reference == null
            ? Measurement.exact(indicator.worst())
            : reference.measure(indicator, run.points());
    return new Value(run.number(), measured.value(), !run.points().isEmpty(), measured.estimated());
  }

  private List<String> notes(List<Scores> scores, ChartData charts) {
    List<String> notes = new ArrayList<>();
    for (SelectorRuns selector : selectors) {
      noteRuns(notes, selector, RunResult::missing, "Missing, and left out of every figure");
      noteRuns(
          notes,
          selector,
          run -> !run.missing() && run.points().isEmpty(),
          "No feasible point, and so ranked last");
      if (charts.tooLargeForSurfaces(selector)) {
        notes.add(selector.label() + " has too many points for attainment surfaces.");
      }
    }
    noteSizes(notes);
    if (reference != null) {
      notes.addAll(reference.notes());
    }
    int dim = problem.objectives().size();
    for (Scores one : scores) {
      if (one.estimated()) {
        notes.add(
            ("The " + one.indicator().title() + " is a Monte Carlo estimate for runs of more than ")
                + (Hypervolume.mostForExact(dim) + " points in " + dim + " objectives."));
      }
    }
    return notes;
  }

  private void noteSizes(List<String> notes) {
    List<String> phrases = new ArrayList<>();
    DoubleSummaryStatistics sizes = new DoubleSummaryStatistics();
    for (SelectorRuns selector : selectors) {
      double median =
          Summary.of(selector.finished().stream().mapToDouble(run -> run.points().size()).toArray())
              .median();
      if (median > 0) {
        sizes.accept(median);
        phrases.add(selector.label() + " " + Numbers.plain(median));
      }
    }
    if (sizes.getMax() > Math.max(UNEQUAL_SIZES * sizes.getMin(), sizes.getMin() + FEW_POINTS)) {
      notes.add(
          "The fronts differ in size, and most indicators favour more points. Median sizes: "
              + (String.join(", ", phrases) + "."));
    }
  }

  private static void noteRuns(
      List<String> notes, SelectorRuns selector, Predicate<RunResult> which, String what) {
    List<Integer> numbers = selector.runs().stream().filter(which).map(RunResult::number).toList();
    if (!numbers.isEmpty()) {
      notes.add(what + ": " + Grammar.numbered("run", numbers) + " of " + selector.label() + ".");
    }
  }
}
