package org.pisa4j.tests.assess;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pisa4j.indicator.Indicators;
import org.pisa4j.internal.assess.files.FrontFile;
import org.pisa4j.internal.assess.runs.RunResult;
import org.pisa4j.tests.support.Tools;

/** Other tools read the files that we write, and find the values that we find. */
class AssessmentPeersIT {
  @TempDir Path folder;

  /** The numbers that a peer leaves in the file "out", or else prints. */
  private double[] ask(String peer, String... arguments) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(Tools.peer(peer).toString()));
    command.addAll(List.of(arguments));
    Path answer = folder.resolve(command.contains("out") ? "out" : "printed");
    Process process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectOutput(folder.resolve("printed").toFile())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    try {
      assertThat(process.waitFor(2, TimeUnit.MINUTES)).isTrue();
      assertThat(process.exitValue()).isZero();
    } finally {
      process.destroyForcibly();
    }
    return Files.readAllLines(answer).stream().mapToDouble(Double::parseDouble).toArray();
  }

  private static List<double[]> simplex(Random random, int count, int objectives) {
    return Stream.generate(() -> random.doubles(objectives).toArray())
        .map(p -> Arrays.stream(p).map(v -> v / Arrays.stream(p).sum()).toArray())
        .limit(count)
        .toList();
  }

  @Test
  void ethToolsReadOurFrontFileAndSkipItsEmptyRuns() throws Exception {
    Random random = new Random(1);
    List<double[]> first = simplex(random, 30, 3);
    List<double[]> second = List.of(new double[] {1e-7, 0.5, 1}, new double[] {1, 0, 0.25});
    List<double[]> set = simplex(random, 20, 3);
    FrontFile.write(
        folder.resolve("front.txt"),
        List.of(
            RunResult.of(1, List.of()),
            RunResult.of(2, first),
            RunResult.missing(3),
            RunResult.of(4, second)));
    FrontFile.write(folder.resolve("set.txt"), List.of(RunResult.of(1, set)));
    Files.writeString(folder.resolve("par"), "dim 3\nobj - - -\nmethod 0\nnadir 2 2 2\n");
    double[] nadir = {2, 2, 2};

    assertThat(ask("eps_ind", "par", "front.txt", "set.txt", "out"))
        .containsExactly(
            Stream.of(first, second).mapToDouble(r -> Indicators.additiveEpsilon(r, set)).toArray(),
            within(1e-8));
    assertThat(ask("hyp_ind", "par", "front.txt", "set.txt", "out"))
        .containsExactly(
            Stream.of(first, second)
                .mapToDouble(r -> -Indicators.exactHypervolume(r, nadir))
                .toArray(),
            within(1e-8));
  }

  @ParameterizedTest
  @CsvSource({"2, 20000", "3, 20000", "4, 3000", "5, 1000", "6, 200", "7, 100", "8, 60", "9, 40"})
  void largeHypervolumesMatchMoocore(int objectives, int count) throws Exception {
    agreeWithMoocore(List.of(RunResult.of(1, simplex(new Random(objectives), count, objectives))));
  }

  @ParameterizedTest
  @CsvSource({"input1, 10, 100", "example1, 10, 65", "wrots_l100w10, 100, 888", "ran_9d, 10, 100"})
  void realResultFilesAreReadAndMeasured(String name, int runCount, int points) throws Exception {
    List<RunResult> runs = FrontFile.read(Tools.sample("oracles/real/real_" + name + ".txt"));
    assertThat(runs).hasSize(runCount);
    assertThat(RunResult.pool(runs).length).isEqualTo(points);
    assertThat(Indicators.nonDominatedCount(List.of(RunResult.pool(runs))))
        .isEqualTo(
            RunResult.pool(FrontFile.read(Tools.sample("oracles/real/real_" + name + ".ref.txt")))
                .length);
    agreeWithMoocore(runs);
  }

  private void agreeWithMoocore(List<RunResult> runs) throws Exception {
    double[][] pool = RunResult.pool(runs);
    double[] reference = new double[pool[0].length];
    Arrays.setAll(reference, j -> 1 + Arrays.stream(pool).mapToDouble(p -> p[j]).max().orElse(0));
    FrontFile.write(folder.resolve("front.txt"), runs);
    String point = Arrays.stream(reference).mapToObj(v -> "" + v).collect(Collectors.joining(" "));
    double[] expected = ask("hv", "-q", "-r", point, "front.txt");
    assertThat(expected).hasSize(runs.size());
    for (int i = 0; i < expected.length; i++) {
      assertThat(Indicators.exactHypervolume(runs.get(i).points(), reference))
          .isCloseTo(expected[i], withinPercentage(1e-9));
    }
  }
}
