package org.pisa4j.internal.assess.files;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.assess.comparison.Assessment;
import org.pisa4j.internal.assess.comparison.Comparison;
import org.pisa4j.internal.assess.comparison.ProblemAssessment;
import org.pisa4j.internal.assess.comparison.ProblemAssessment.SelectorView;
import org.pisa4j.internal.assess.comparison.ProblemAssessment.Surface;
import org.pisa4j.internal.assess.comparison.Scores;
import org.pisa4j.internal.assess.comparison.Scores.Sample;
import org.pisa4j.internal.assess.comparison.Scores.Value;
import org.pisa4j.internal.assess.comparison.SharedReference;
import org.pisa4j.internal.assess.comparison.WinCounts;
import org.pisa4j.internal.assess.statistics.OmnibusResult;
import org.pisa4j.internal.assess.statistics.Summary;
import org.pisa4j.internal.io.AtomicFiles;
import org.pisa4j.internal.io.CsvText;
import org.pisa4j.problem.Objective;

/** An assessment as CSV tables; docs/statistics.md describes their columns. */
public final class AssessmentFiles {
  /** The files that {@link #write} makes. */
  public static final List<String> NAMES =
      Stream.of("indicators", "tests", "summary", "pairs", "bounds", "attainment")
          .map(name -> name + ".csv")
          .toList();

  private final CsvText indicators = header("problem,selector,run,indicator,value");
  private final CsvText tests =
      header("problem,indicator,test,first,second,statistic,p,p_holm,effect,outcome");
  private final CsvText summary =
      header("problem,selector,indicator,runs,min,q1,median,q3,max,mean,sd,rank,wins,ties,losses");
  private final CsvText pairs = header("problem,indicator,selector,rival,mean");
  private final CsvText bounds =
      header("problem,objective,best,worst,reference_point,scaled,reference_set");
  private final CsvText attainment = header("problem,selector,surface,level,f1,f2,f3");

  private AssessmentFiles() {}

  /** Into a folder that exists. A table with no rows is written too, so that none is left stale. */
  public static void write(Path folder, Assessment assessment) {
    List<CsvText> tables = new AssessmentFiles().fill(assessment);
    for (int i = 0; i < tables.size(); i++) {
      AtomicFiles.write(folder.resolve(NAMES.get(i)), tables.get(i).toString());
    }
  }

  private List<CsvText> fill(Assessment assessment) {
    for (ProblemAssessment problem : assessment.problems()) {
      for (int s = 0; s < problem.selectors().size(); s++) {
        addIndicators(problem, s);
        addAttainment(problem.label(), problem.selectors().get(s));
      }
      for (Scores scores : problem.scores()) {
        addScores(problem.label(), scores);
        addPairs(problem.label(), scores);
      }
      addBounds(problem);
    }
    assessment.standings().forEach(one -> addOmnibus("", one.indicator().key(), one.friedman()));
    return List.of(indicators, tests, summary, pairs, bounds, attainment);
  }

  private void addIndicators(ProblemAssessment problem, int selector) {
    int runs = problem.scores().get(0).samples().get(selector).values().size();
    for (int i = 0; i < runs; i++) {
      for (Scores scores : problem.scores()) {
        Sample sample = scores.samples().get(selector);
        Value value = sample.values().get(i);
        indicators.texts(problem.label(), sample.selector()).number(value.run());
        indicators.text(name(scores, value.estimated())).number(value.value()).endRow();
      }
    }
  }

  private void addScores(String problem, Scores scores) {
    String name = name(scores, scores.estimated());
    addOmnibus(problem, name, scores.omnibus());
    for (Comparison one : scores.comparisons()) {
      tests.texts(problem, name, one.test().key(), one.first(), one.second());
      figures(tests, one.statistic(), one.p(), one.holmP(), one.effect());
      tests.text(one.outcome().key()).endRow();
    }
    for (Sample sample : scores.samples()) {
      Summary s = sample.summary();
      WinCounts counts = sample.counts();
      summary.texts(problem, sample.selector(), name).number(sample.values().size());
      figures(summary, s.min(), s.lowerQuartile(), s.median(), s.upperQuartile(), s.max());
      figures(summary, s.mean(), s.deviation(), sample.rank());
      figures(summary, counts.wins(), counts.ties(), counts.losses()).endRow();
    }
  }

  private void addOmnibus(String problem, String name, @Nullable OmnibusResult test) {
    if (test != null) {
      tests.texts(problem, name, test.test(), "", "");
      figures(tests, test.statistic(), test.p()).texts("", "", "").endRow();
    }
  }

  private void addPairs(String problem, Scores scores) {
    for (int s = 0; s < scores.pairTable().size(); s++) {
      double[] row = scores.pairTable().get(s);
      for (int rival = 0; rival < row.length; rival++) {
        if (!Double.isNaN(row[rival])) {
          pairs.texts(problem, scores.indicator().key(), scores.samples().get(s).selector());
          pairs.text(scores.samples().get(rival).selector()).number(row[rival]).endRow();
        }
      }
    }
  }

  private void addBounds(ProblemAssessment problem) {
    SharedReference shared = problem.reference();
    for (int j = 0; shared != null && j < problem.objectives().size(); j++) {
      Objective objective = problem.objectives().get(j);
      bounds.texts(problem.label(), objective.name());
      bounds.number(objective.minimised(shared.bounds().lower()[j]));
      bounds.number(objective.minimised(shared.bounds().upper()[j]));
      bounds.number(objective.minimised(shared.referencePoint()[j]));
      bounds.text(String.valueOf(shared.scaled()));
      bounds.text(problem.trueFront() ? "true-front" : "pooled-front").endRow();
    }
  }

  private void addAttainment(String problem, SelectorView selector) {
    for (Surface surface : selector.surfaces()) {
      for (double[] point : surface.points()) {
        attainment.texts(problem, selector.label(), surface.name()).number(surface.level());
        figures(attainment, point[0], point[1], point.length > 2 ? point[2] : Double.NaN).endRow();
      }
    }
  }

  private static String name(Scores scores, boolean estimated) {
    return scores.indicator().key() + (estimated ? "-estimate" : "");
  }

  private static CsvText header(String columns) {
    return new CsvText().texts(columns.split(",", -1)).endRow();
  }

  /** A figure that does not exist is an empty cell. */
  private static CsvText figures(CsvText csv, double... values) {
    for (double value : values) {
      if (Double.isNaN(value)) {
        csv.text("");
      } else {
        csv.number(value);
      }
    }
    return csv;
  }
}
