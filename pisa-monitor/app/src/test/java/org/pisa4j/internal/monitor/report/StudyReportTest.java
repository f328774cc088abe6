package org.pisa4j.internal.monitor.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pisa4j.internal.assess.comparison.AssessmentOptions;
import org.pisa4j.internal.assess.comparison.Assessor;
import org.pisa4j.internal.assess.indicators.Indicator;
import org.pisa4j.internal.assess.runs.ProblemRuns;
import org.pisa4j.internal.assess.runs.RunResult;
import org.pisa4j.internal.assess.runs.SelectorRuns;
import org.pisa4j.problem.Objective;

class StudyReportTest {
  @TempDir Path folder;

  @Test
  void anyMixOfEmptyMissingAndTiedRunsIsDrawn() {
    for (int seed = 0; seed < 150; seed += 10) {
      Random random = new Random(seed);
      AssessmentOptions options =
          new AssessmentOptions(
              List.of(Indicator.values()),
              AssessmentOptions.Scaling.values()[seed % 3],
              1.1,
              AssessmentOptions.Test.values()[seed / 3 % 3],
              0.05);
      Path page = folder.resolve(seed + ".html");
      StudyReport.write(
          page, Assessor.assess(List.of(ragged("p", random), ragged("q", random)), options));
      assertThat(page).content().as("seed %d", seed).contains("\"label\":\"p\"", "\"label\":\"q\"");
    }
  }

  private static ProblemRuns ragged(String label, Random random) {
    int objectives = 1 + random.nextInt(4);
    int mostPoints = random.nextInt(5);
    List<SelectorRuns> selectors = new ArrayList<>();
    for (int s = 0, count = 1 + random.nextInt(4); s < count; s++) {
      List<RunResult> runs = new ArrayList<>();
      for (int number = 1, last = random.nextInt(9); number <= last; number++) {
        List<double[]> points =
            Stream.generate(() -> random.ints(objectives, 0, 3).asDoubleStream().toArray())
                .limit(random.nextInt(mostPoints + 1))
                .toList();
        runs.add(random.nextInt(5) == 0 ? RunResult.missing(number) : RunResult.of(number, points));
      }
      selectors.add(new SelectorRuns("s" + s, runs));
    }
    return ProblemRuns.of(
        label,
        IntStream.rangeClosed(1, objectives).mapToObj(j -> Objective.minimise("f" + j)).toList(),
        selectors);
  }
}
