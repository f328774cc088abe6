package org.pisa4j.internal.variators.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.pisa4j.problem.Problem;
import org.pisa4j.protocol.BadInputException;

class BenchmarkValuesTest {
  static List<Path> tables() throws IOException, URISyntaxException {
    Path folder = Path.of(BenchmarkValuesTest.class.getResource("/benchmarks").toURI());
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(".csv")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("tables")
  void valuesMatchTheMoeaFramework(Path table) throws IOException {
    String[] name = table.getFileName().toString().split("_[mn]|\\.");
    Problem problem = Benchmarks.of(name[0] + " m=" + name[1]);
    int m = Integer.parseInt(name[1]);
    int n = Integer.parseInt(name[2]);
    assertThat(problem.variables()).as("the default number of variables").hasSize(n);
    List<String> lines = Files.readAllLines(table);
    for (String line : lines.subList(1, lines.size())) {
      double[] row = Arrays.stream(line.split(",")).mapToDouble(Double::parseDouble).toArray();
      double[] design = Arrays.copyOf(row, n);
      double[] got = problem.evaluate(design);
      assertThat(design).isEqualTo(Arrays.copyOf(row, n));
      assertThat(got).hasSize(row.length - n);
      for (int j = 0; j < got.length; j++) {
        double value = j < m ? got[j] : problem.constraints().get(j - m).violation(got[j]);
        double expected = row[n + j];
        assertThat(value)
            .as(line)
            .isCloseTo(expected, within(1e-9 * Math.max(1, Math.abs(expected))));
      }
    }
  }

  @Test
  void everyBenchmarkIsProvided() {
    assertThat(String.join(" ", Benchmarks.names()))
        .isEqualTo(
            "zdt1 zdt2 zdt3 zdt4 zdt6 dtlz1 dtlz2 dtlz3 dtlz4 dtlz5 dtlz6 dtlz7"
                + " wfg1 wfg2 wfg3 wfg4 wfg5 wfg6 wfg7 wfg8 wfg9 kursawe fonseca viennet quad tsp"
                + " kur sphere qv comet srinivas tanaka osyczka2 binh2");
  }

  @Test
  void dtlzAvoidsTheSlipsOfOtherTools() {
    double[] x = new double[12];
    Arrays.fill(x, 0.5);
    assertThat(Benchmarks.of("dtlz4").evaluate(x))
        .containsExactly(new double[] {1, 1.23914e-30, 1.23914e-30}, within(1e-35));
    x[1] = 0;
    x[2] = 1;
    assertThat(Benchmarks.of("dtlz5").evaluate(x))
        .containsExactly(new double[] {0.7150767535, 0.5195336722, 0.8838834765}, within(1e-10));
    double[] patch = new double[22];
    assertThat(Benchmarks.of("dtlz7").evaluate(patch)[2]).isEqualTo(6);
    patch[0] = 1.0 / 6;
    patch[1] = 1.0 / 6;
    assertThat(Benchmarks.of("dtlz7").evaluate(patch)[2]).isCloseTo(16.0 / 3, within(1e-12));
  }

  /** The expected values were worked out apart from this code, from the published formulas. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          quad m=3 n=4 | 1 0 0 0 | 0 2 2
          quad m=2 n=3 | 2 -1 3 | 11 17
          sphere m=2 n=2 | 1000 -1000 | 1998001 2002001
          comet | 2 -1 0.5 | -12 -24 18
          qv n=2 | 0 0 | 0 2.171863386
          qv n=2 | 1.5 2.5 | 2.219105428 0.840896415
          kur n=2 | 0 0 | 7.1656 0
          kur n=3 | 0 -1 0 | 8.769283817 0.362538494
          """)
  void problemsWithoutATableMatchTheirFormulas(String words, String design, String expected) {
    assertThat(Benchmarks.of(words).evaluate(Benchmarks.numbers(design)))
        .containsExactly(Benchmarks.numbers(expected), within(1e-8));
  }

  @Test
  void wfg1BiasIsTheExponentOfEveryVariable() {
    // Positions of 1/4 become 1/2; distance variables at 0 shift to 1 and stay there.
    double[] f = Benchmarks.of("wfg1 m=2 k=1 n=2 bias=0.5").evaluate(new double[] {0.5, 0});
    assertThat(f).containsExactly(new double[] {3 - Math.sqrt(2), 3}, within(1e-12));
  }

  @Test
  void wfg3WithTwoObjectivesReachesItsLine() {
    assertThat(Benchmarks.of("wfg3 m=2 k=2 n=4").evaluate(new double[] {0.5, 1, 2.1, 2.8}))
        .containsExactly(new double[] {0.5, 3}, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          wfg4 k=1 | run.txt:1: 'k' must be a multiple of 2 for wfg4 with 3 objectives, got '1'
          wfg2 n=23 | 'number_decision_variables' must exceed k = 4 by an even number for wfg2
          wfg3 n=7 | must exceed k = 4 by an even number for wfg3, got '7'
          wfg9 m=5 n=8 | run.txt:2: 'number_decision_variables' must be at least 9 for wfg9 with k = 8
          wfg1 bias=0 | 'bias' must be
          dtlz2 m=1 | run.txt:1: 'objectives' must be at least 2 for dtlz2, got '1'
          dtlz1 m=5 n=4 | must be at least 5 for dtlz1 with 5 objectives, got '4'
          quad m=16 n=15 | must be at least 16 for quad with 16 objectives
          zdt1 n=1 | must be at least 2 for zdt1
          kur n=1 | must be at least 2 for kur
          tsp n=2 | must be at least 3 for tsp
          """)
  void impossibleSizesAreRefusedByName(String words, String message) {
    assertThatThrownBy(() -> Benchmarks.of(words))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }
}
