package org.pisa4j.internal.monitor.assess;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.monitor.assess.Assessment.Standings;
import org.pisa4j.internal.monitor.assess.ProblemAssessment.SelectorView;
import org.pisa4j.internal.monitor.assess.ProblemAssessment.Surface;
import org.pisa4j.internal.monitor.assess.Scores.Sample;
import org.pisa4j.internal.monitor.assess.Scores.Value;
import org.pisa4j.internal.text.AtomicFiles;
import org.pisa4j.internal.variators.files.CsvText;
import org.pisa4j.problem.Objective;

/** An assessment as CSV tables; docs/statistics.md describes their columns. */
public final class AssessmentFiles {
  /** The files that {@link #write} makes. */
  public static final List<String> NAMES =
      List.of(
          "indicators.csv",
          "tests.csv",
          "summary.csv",
          "pairs.csv",
          "bounds.csv",
          "attainment.csv");

  private AssessmentFiles() {}

  /** Into a folder that exists. A table with no rows is written too, so that none is left stale. */
  public static void write(Path folder, Assessment assessment) {
    List<ProblemAssessment> problems = assessment.problems();
    List<CsvText> tables =
        List.of(
            indicators(problems),
            tests(assessment),
            summary(problems),
            pairs(problems),
            bounds(problems),
            attainment(problems));
    for (int i = 0; i < tables.size(); i++) {
      AtomicFiles.write(folder.resolve(NAMES.get(i)), tables.get(i).toString());
    }
  }

  private static CsvText indicators(List<ProblemAssessment> problems) {
    CsvText csv = table("problem,selector,run,indicator,value");
    for (ProblemAssessment problem : problems) {
      for (int s = 0; s < problem.selectors().size(); s++) {
        int runs = problem.scores().get(0).samples().get(s).values().size();
        for (int i = 0; i < runs; i++) {
          for (Scores scores : problem.scores()) {
            Sample sample = scores.samples().get(s);
            Value value = sample.values().get(i);
            csv.text(problem.label()).text(sample.selector()).number(value.run());
            csv.text(name(scores.indicator(), value.estimated())).number(value.value()).endRow();
          }
        }
      }
    }
    return csv;
  }

  private static CsvText tests(Assessment assessment) {
    CsvText csv = table("problem,indicator,test,first,second,statistic,p,p_holm,effect,outcome");
    for (ProblemAssessment problem : assessment.problems()) {
      for (Scores scores : problem.scores()) {
        String name = name(scores.indicator(), scores.estimated());
        omnibus(csv, problem.label(), name, scores.omnibus());
        for (Comparison one : scores.comparisons()) {
          csv.text(problem.label()).text(name).text(one.test().key());
          csv.text(one.first()).text(one.second());
          figures(csv, one.statistic(), one.p(), one.holmP(), one.effect());
          csv.text(one.outcome().key()).endRow();
        }
      }
    }
    for (Standings standings : assessment.standings()) {
      omnibus(csv, "", standings.indicator().key(), standings.friedman());
    }
    return csv;
  }

  private static void omnibus(CsvText csv, String problem, String name, @Nullable Omnibus test) {
    if (test != null) {
      csv.text(problem).text(name).text(test.test()).text("").text("");
      figures(csv, test.statistic(), test.p(), Double.NaN, Double.NaN).text("").endRow();
    }
  }

  private static CsvText summary(List<ProblemAssessment> problems) {
    CsvText csv =
        table("problem,selector,indicator,runs,min,q1,median,q3,max,mean,sd,rank,wins,ties,losses");
    for (ProblemAssessment problem : problems) {
      for (Scores scores : problem.scores()) {
        for (Sample sample : scores.samples()) {
          Summary s = sample.summary();
          Tally tally = sample.tally();
          csv.text(problem.label()).text(sample.selector());
          csv.text(name(scores.indicator(), scores.estimated())).number(sample.values().size());
          figures(csv, s.min(), s.lowerQuartile(), s.median(), s.upperQuartile(), s.max());
          figures(csv, s.mean(), s.deviation(), sample.rank());
          figures(csv, tally.wins(), tally.ties(), tally.losses()).endRow();
        }
      }
    }
    return csv;
  }

  private static CsvText pairs(List<ProblemAssessment> problems) {
    CsvText csv = table("problem,indicator,selector,rival,mean");
    for (ProblemAssessment problem : problems) {
      List<String> labels = problem.selectors().stream().map(SelectorView::label).toList();
      for (Scores scores : problem.scores()) {
        for (int s = 0; s < scores.pairTable().size(); s++) {
          double[] row = scores.pairTable().get(s);
          for (int rival = 0; rival < row.length; rival++) {
            if (!Double.isNaN(row[rival])) {
              csv.text(problem.label()).text(scores.indicator().key()).text(labels.get(s));
              csv.text(labels.get(rival)).number(row[rival]).endRow();
            }
          }
        }
      }
    }
    return csv;
  }

  private static CsvText bounds(List<ProblemAssessment> problems) {
    CsvText csv = table("problem,objective,best,worst,reference_point,scaled,reference_set");
    for (ProblemAssessment problem : problems) {
      Frame frame = problem.frame();
      if (frame == null) {
        continue;
      }
      for (int j = 0; j < problem.objectives().size(); j++) {
        Objective objective = problem.objectives().get(j);
        csv.text(problem.label()).text(objective.name());
        for (double[] point : List.of(frame.lower(), frame.upper(), frame.referencePoint())) {
          csv.number(objective.minimised(point[j]));
        }
        csv.text(String.valueOf(frame.scaled()));
        csv.text(problem.trueFront() ? "true-front" : "pooled-front").endRow();
      }
    }
    return csv;
  }

  private static CsvText attainment(List<ProblemAssessment> problems) {
    CsvText csv = table("problem,selector,surface,level,f1,f2,f3");
    for (ProblemAssessment problem : problems) {
      for (SelectorView selector : problem.selectors()) {
        for (Surface surface : selector.surfaces()) {
          for (double[] point : surface.points()) {
            csv.text(problem.label()).text(selector.label()).text(surface.name());
            figures(csv, surface.level(), point[0], point[1]);
            figures(csv, point.length > 2 ? point[2] : Double.NaN).endRow();
          }
        }
      }
    }
    return csv;
  }

  private static String name(Indicator indicator, boolean estimated) {
    return indicator.key() + (estimated ? "-estimate" : "");
  }

  private static CsvText table(String header) {
    CsvText csv = new CsvText();
    for (String column : header.split(",", -1)) {
      csv.text(column);
    }
    return csv.endRow();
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
