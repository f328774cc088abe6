package org.pisa4j.internal.monitor.report;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.monitor.assess.Assessment;
import org.pisa4j.internal.monitor.assess.Assessment.Standing;
import org.pisa4j.internal.monitor.assess.Assessment.Standings;
import org.pisa4j.internal.monitor.assess.Comparison;
import org.pisa4j.internal.monitor.assess.Frame;
import org.pisa4j.internal.monitor.assess.Indicator;
import org.pisa4j.internal.monitor.assess.Omnibus;
import org.pisa4j.internal.monitor.assess.ProblemAssessment;
import org.pisa4j.internal.monitor.assess.ProblemAssessment.CurvePoint;
import org.pisa4j.internal.monitor.assess.ProblemAssessment.SelectorView;
import org.pisa4j.internal.monitor.assess.Scores;
import org.pisa4j.internal.monitor.assess.Scores.Sample;
import org.pisa4j.internal.monitor.assess.Scores.Value;
import org.pisa4j.internal.monitor.assess.Summary;
import org.pisa4j.internal.monitor.assess.Tally;

/** The page of a study or a comparison: the verdict, its tables, and charts for each problem. */
public final class StudyReport {
  private static final Page PAGE =
      new Page(
          "study",
          List.of(
              "state",
              "tables",
              "medians",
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
        Json.object()
            .put("format", 1)
            .put("selectors", Json.list(assessment.selectors(), Json::text))
            .put("verdict", Json.list(assessment.verdict(), Json::text))
            .put("method", Json.list(assessment.method(), Json::text))
            .put("test", assessment.plan().test().title())
            .put("standings", Json.list(assessment.standings(), StudyReport::standings))
            .put("problems", Json.list(assessment.problems(), StudyReport::problem));
    PAGE.write(file, "Comparison of selectors", data);
  }

  private static Json standings(Standings standings) {
    return Json.object()
        .put("indicator", indicator(standings.indicator()))
        .put("rows", Json.list(standings.rows(), StudyReport::standing))
        .put("omnibus", omnibus(standings.friedman()));
  }

  private static Json standing(Standing standing) {
    return Json.object().put("tally", tally(standing.tally())).put("meanRank", standing.meanRank());
  }

  private static Json problem(ProblemAssessment problem) {
    Frame frame = problem.frame();
    Drawing drawing = new Drawing(problem);
    return Json.object()
        .put("label", problem.label())
        .put("objectives", Json.list(problem.objectives(), Page::objective))
        .put("frame", frame == null ? "" : frame.description())
        .put("notes", Json.list(problem.notes(), Json::text))
        .put("scores", Json.list(problem.scores(), StudyReport::scores))
        .put("curveIndicator", indicator(problem.curveIndicator()))
        .put("trueFront", problem.trueFront())
        .put("reference", drawing.points(problem.referenceFront()))
        .put("selectors", Json.list(problem.selectors(), view -> selector(view, drawing)))
        .put("differences", Json.list(problem.differences(), drawing::difference));
  }

  private static Json selector(SelectorView view, Drawing drawing) {
    return Json.object()
        .put("label", view.label())
        .put("medianRun", view.medianRun())
        .put("front", drawing.points(view.medianFront()))
        .put("curve", Json.list(view.curve(), StudyReport::curvePoint))
        .put("surfaces", drawing.surfaces(view.surfaces()));
  }

  private static Json curvePoint(CurvePoint point) {
    Summary summary = point.summary();
    return Json.numbers(
        (double) point.evaluations(),
        summary.lowerQuartile(),
        summary.median(),
        summary.upperQuartile());
  }

  private static Json scores(Scores scores) {
    return Json.object()
        .put("estimated", scores.estimated())
        .put("samples", Json.list(scores.samples(), StudyReport::sample))
        .put("comparisons", Json.list(scores.comparisons(), StudyReport::comparison))
        .put("omnibus", omnibus(scores.omnibus()))
        .put("pairTable", Json.list(scores.pairTable(), Json::numbers));
  }

  private static Json sample(Sample sample) {
    Summary summary = sample.summary();
    return Json.object()
        .put("selector", sample.selector())
        .put("runs", Json.numbers(sample.values().stream().mapToDouble(Value::run).toArray()))
        .put("values", Json.numbers(sample.values().stream().mapToDouble(Value::value).toArray()))
        .put("min", summary.min())
        .put("lowerQuartile", summary.lowerQuartile())
        .put("median", summary.median())
        .put("upperQuartile", summary.upperQuartile())
        .put("max", summary.max())
        .put("mean", summary.mean())
        .put("deviation", summary.deviation())
        .put("tally", tally(sample.tally()));
  }

  private static Json comparison(Comparison comparison) {
    return Json.object()
        .put("first", comparison.first())
        .put("second", comparison.second())
        .put("p", comparison.p())
        .put("holmP", comparison.holmP())
        .put("effect", comparison.effect())
        .put("outcome", comparison.outcome().key());
  }

  private static Json indicator(Indicator indicator) {
    return Json.object()
        .put("key", indicator.key())
        .put("title", indicator.title())
        .put("maximised", indicator.maximised());
  }

  private static Json omnibus(@Nullable Omnibus omnibus) {
    return omnibus == null ? Json.nothing() : Json.object().put("p", omnibus.p());
  }

  private static Json tally(Tally tally) {
    return Json.object()
        .put("wins", tally.wins())
        .put("ties", tally.ties())
        .put("losses", tally.losses())
        .put("untested", tally.untested());
  }
}
