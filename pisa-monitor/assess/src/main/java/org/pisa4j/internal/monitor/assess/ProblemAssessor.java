package org.pisa4j.internal.monitor.assess;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.monitor.assess.ProblemAssessment.SelectorView;
import org.pisa4j.internal.monitor.assess.Scores.Sample;
import org.pisa4j.internal.monitor.assess.Scores.Value;
import org.pisa4j.internal.monitor.assess.hypervolume.Hypervolume;
import org.pisa4j.internal.monitor.assess.hypervolume.Measurement;
import org.pisa4j.internal.monitor.assess.statistics.Ranks;

/** Assesses one problem. Runs are measured side by side, which changes no value. */
final class ProblemAssessor {
  private final ProblemRuns problem;
  private final Plan plan;
  private final List<SelectorRuns> selectors;

  /** Null if there is no point at all to take bounds from. */
  private final @Nullable Gauge gauge;

  ProblemAssessor(ProblemRuns problem, Plan plan) {
    this.problem = problem;
    this.plan = plan;
    selectors = problem.selectors();
    double[][] pool = Points.pool(selectors.stream().flatMap(s -> s.finished().stream()).toList());
    gauge =
        pool.length == 0 && problem.trueFront().isEmpty() ? null : new Gauge(problem, plan, pool);
  }

  ProblemAssessment assess() {
    List<Scores> scores = plan.indicators().stream().map(this::score).toList();
    Views views = new Views(problem, plan, gauge);
    Scores lead = scores.get(0);
    List<SelectorView> shown = new ArrayList<>();
    for (int s = 0; s < selectors.size(); s++) {
      SelectorRuns selector = selectors.get(s);
      List<Value> values = lead.samples().get(s).values();
      shown.add(views.of(selector, new Series(selector.label(), lead.indicator(), values)));
    }
    return new ProblemAssessment(
        problem.label(),
        problem.objectives(),
        gauge == null ? null : gauge.frame(),
        gauge == null ? List.of() : List.of(gauge.front()),
        !problem.trueFront().isEmpty(),
        notes(scores, views),
        scores,
        views.curveIndicator(),
        shown,
        views.differences());
  }

  private Scores score(Indicator indicator) {
    boolean rivals = selectors.stream().filter(one -> !one.finished().isEmpty()).count() > 1;
    Duels duels =
        gauge != null && rivals && indicator.pairwise()
            ? new Duels(indicator, selectors, gauge)
            : null;
    List<Series> series =
        IntStream.range(0, selectors.size())
            .mapToObj(s -> duels == null ? series(indicator, selectors.get(s)) : duels.series(s))
            .toList();
    Judge judge = new Judge(plan, indicator, series, duels);
    List<Comparison> comparisons = judge.comparisons();
    double[] medians = series.stream().mapToDouble(Series::medianCost).toArray();
    double[] ranks = Ranks.of(Arrays.stream(medians).filter(m -> !Double.isNaN(m)).toArray());
    List<Sample> samples = new ArrayList<>();
    int ranked = 0;
    for (int s = 0; s < medians.length; s++) {
      Series one = series.get(s);
      double rank = Double.isNaN(medians[s]) ? Double.NaN : ranks[ranked++];
      Tally tally = Tally.of(one.selector(), comparisons);
      samples.add(new Sample(one.selector(), one.values(), one.summary(), rank, tally));
    }
    return new Scores(
        indicator,
        samples,
        comparisons,
        judge.omnibus(),
        duels == null ? List.of() : duels.table());
  }

  private Series series(Indicator indicator, SelectorRuns selector) {
    List<Value> values =
        selector.finished().parallelStream().map(run -> value(indicator, run)).toList();
    return new Series(selector.label(), indicator, values);
  }

  private Value value(Indicator indicator, Run run) {
    Measurement measured =
        gauge == null
            ? Measurement.exact(indicator.worst())
            : gauge.measure(indicator, run.points());
    return new Value(
        run.number(),
        measured.value(),
        !run.points().isEmpty(),
        measured.estimated(),
        measured.standardError());
  }

  private List<String> notes(List<Scores> scores, Views views) {
    List<String> notes = new ArrayList<>();
    for (SelectorRuns selector : selectors) {
      noteRuns(notes, selector, Run::missing, "Missing, and left out of every figure");
      noteRuns(
          notes,
          selector,
          run -> !run.missing() && run.points().isEmpty(),
          "No feasible point, and so ranked last");
      if (views.tooLargeForSurfaces(selector)) {
        notes.add(selector.label() + " has too many points for attainment surfaces.");
      }
    }
    if (gauge != null) {
      notes.addAll(gauge.notes());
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

  private static void noteRuns(
      List<String> notes, SelectorRuns selector, Predicate<Run> which, String what) {
    List<Integer> numbers = selector.runs().stream().filter(which).map(Run::number).toList();
    if (!numbers.isEmpty()) {
      String runs = (numbers.size() == 1 ? "run " : "runs ") + Words.list(numbers);
      notes.add(what + ": " + runs + " of " + selector.label() + ".");
    }
  }
}
