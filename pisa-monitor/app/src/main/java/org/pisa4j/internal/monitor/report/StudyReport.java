package org.pisa4j.internal.monitor.report;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.assess.comparison.Assessment;
import org.pisa4j.internal.assess.comparison.Assessment.Standing;
import org.pisa4j.internal.assess.comparison.Assessment.Standings;
import org.pisa4j.internal.assess.comparison.ProblemAssessment;
import org.pisa4j.internal.assess.comparison.ProblemAssessment.CurvePoint;
import org.pisa4j.internal.assess.comparison.ProblemAssessment.SelectorView;
import org.pisa4j.internal.assess.comparison.RankGroups;
import org.pisa4j.internal.assess.comparison.Scores;
import org.pisa4j.internal.assess.comparison.Scores.Sample;
import org.pisa4j.internal.assess.comparison.Scores.Value;
import org.pisa4j.internal.assess.comparison.SharedReference;
import org.pisa4j.internal.assess.indicators.Indicator;
import org.pisa4j.internal.assess.statistics.Summary;
import org.pisa4j.internal.monitor.store.Json;

/** The page of a study or a comparison: the verdict, its tables, and charts for each problem. */
public final class StudyReport {
  private static final PageTemplate PAGE =
      new PageTemplate(
          "study",
          List.of(
              "state",
              "tables",
              "medians",
              "ranks",
              "pairs",
              "boxes",
              "convergence",
              "fronts",
              "differences",
              "main"));

  private StudyReport() {}

  /** Replaces the file atomically, with bytes that depend only on the assessment. */
  public static void write(Path file, Assessment assessment) {
    Json data =
        new Json()
            .put("format", 1)
            .put("selectors", assessment.selectors())
            .put("verdict", assessment.verdict())
            .put("method", assessment.method())
            .put("alpha", assessment.options().alpha())
            .put(
                "standings",
                assessment.standings(),
                one ->
                    standings(one)
                        .put("test", assessment.options().testOf(one.indicator()).title()))
            .put("problems", assessment.problems(), StudyReport::problem);
    PAGE.write(file, "Comparison of selectors", data);
  }

  private static Json standings(Standings standings) {
    return new Json()
        .put("indicator", indicator(standings.indicator()))
        .put("rows", standings.rows(), StudyReport::standing)
        .put("omnibus", RecordData.value(standings.friedman()))
        .put("ranks", ranks(standings.groups()));
  }

  private static @Nullable Json ranks(@Nullable RankGroups ranks) {
    return ranks == null ? null : RecordData.of(ranks).put("groups", ranks.groups());
  }

  private static Json standing(Standing standing) {
    return new Json()
        .put("tally", RecordData.of(standing.counts()))
        .put("meanRank", standing.meanRank());
  }

  private static Json problem(ProblemAssessment problem) {
    SharedReference reference = problem.reference();
    ChartPoints chart = new ChartPoints(problem);
    return new Json()
        .put("label", problem.label())
        .put("objectives", problem.objectives(), PageTemplate::objective)
        .put("frame", reference == null ? "" : reference.description())
        .put("notes", problem.notes())
        .put("scores", problem.scores(), StudyReport::scores)
        .put("curveIndicators", problem.curveIndicators(), StudyReport::indicator)
        .put("trueFront", problem.trueFront())
        .put("reference", chart.points(problem.referenceFront()))
        .put("selectors", problem.selectors(), view -> selector(view, chart))
        .put("differences", problem.differences(), chart::difference);
  }

  private static Json selector(SelectorView view, ChartPoints chart) {
    return new Json()
        .put("label", view.label())
        .put(
            "medianRun",
            view.medianRun() == 0 && view.medianFront().isEmpty() ? null : view.medianRun())
        .put("front", chart.points(view.medianFront()))
        .put("curves", view.curves(), curve -> curve.stream().map(StudyReport::curvePoint).toList())
        .put("surfaces", chart.surfaces(view.surfaces()));
  }

  private static List<Double> curvePoint(CurvePoint point) {
    Summary summary = point.summary();
    return List.of(
        (double) point.evaluations(),
        summary.lowerQuartile(),
        summary.median(),
        summary.upperQuartile());
  }

  private static Json scores(Scores scores) {
    return new Json()
        .put("estimated", scores.estimated())
        .put("samples", scores.samples(), StudyReport::sample)
        .put("comparisons", scores.comparisons(), RecordData::of)
        .put("omnibus", RecordData.value(scores.omnibus()))
        .put("pairTable", scores.pairTable());
  }

  private static Json sample(Sample sample) {
    return RecordData.of(sample.summary())
        .put("selector", sample.selector())
        .put("runs", sample.values().stream().mapToDouble(Value::run).toArray())
        .put("values", sample.values().stream().mapToDouble(Value::value).toArray())
        .put("tally", RecordData.of(sample.counts()));
  }

  private static Json indicator(Indicator indicator) {
    return new Json()
        .put("key", indicator.key())
        .put("title", indicator.title())
        .put("maximised", indicator.maximised());
  }
}
