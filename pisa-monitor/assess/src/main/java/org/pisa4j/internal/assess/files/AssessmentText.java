package org.pisa4j.internal.assess.files;

import java.util.ArrayList;
import java.util.List;
import org.pisa4j.internal.assess.comparison.Assessment;
import org.pisa4j.internal.assess.comparison.ProblemAssessment;
import org.pisa4j.internal.assess.comparison.Scores;
import org.pisa4j.internal.assess.comparison.Scores.Sample;
import org.pisa4j.internal.assess.comparison.WinCounts;
import org.pisa4j.internal.text.Numbers;

/** An assessment for a terminal: the verdict, then each problem's medians and bounds. */
public final class AssessmentText {
  private AssessmentText() {}

  public static String of(Assessment assessment) {
    StringBuilder text = new StringBuilder();
    assessment.verdict().forEach(sentence -> text.append(sentence).append('\n'));
    for (ProblemAssessment problem : assessment.problems()) {
      text.append('\n').append(problem.label()).append(": medians (wins/ties/losses)\n");
      align(rows(problem), text);
      if (problem.reference() != null) {
        text.append(problem.reference().description()).append('\n');
      }
      problem.notes().forEach(note -> text.append(note).append('\n'));
    }
    return text.toString();
  }

  private static List<List<String>> rows(ProblemAssessment problem) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(new ArrayList<>(List.of("")));
    problem.selectors().forEach(selector -> rows.add(new ArrayList<>(List.of(selector.label()))));
    for (Scores scores : problem.scores()) {
      rows.get(0).add(scores.indicator().key() + (scores.estimated() ? " (estimate)" : ""));
      for (int s = 0; s < scores.samples().size(); s++) {
        rows.get(s + 1).add(cell(scores.samples().get(s)));
      }
    }
    return rows;
  }

  private static String cell(Sample sample) {
    double median = sample.summary().median();
    WinCounts counts = sample.counts();
    return (sample.values().isEmpty() ? "no runs" : Numbers.rounded(median, 5))
        + (counts.tested() == 0
            ? ""
            : " (" + counts.wins() + "/" + counts.ties() + "/" + counts.losses() + ")");
  }

  private static void align(List<List<String>> rows, StringBuilder text) {
    int[] widths = new int[rows.get(0).size()];
    for (List<String> row : rows) {
      for (int column = 0; column < widths.length; column++) {
        widths[column] = Math.max(widths[column], row.get(column).length());
      }
    }
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < widths.length; column++) {
        String cell = row.get(column);
        line.append("  ").append(cell).append(" ".repeat(widths[column] - cell.length()));
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
  }
}
