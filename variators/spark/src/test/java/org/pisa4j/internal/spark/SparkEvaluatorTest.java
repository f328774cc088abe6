package org.pisa4j.internal.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.stream.IntStream;
import org.apache.spark.SparkFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.pisa4j.internal.variators.definition.ProblemChoice;
import org.pisa4j.internal.variators.evaluation.Evaluator;
import org.pisa4j.internal.variators.external.ProblemFile;
import org.pisa4j.internal.variators.values.Outcome;
import org.pisa4j.problem.Problem;
import org.pisa4j.problem.ProblemProvider;
import org.pisa4j.protocol.Settings;

@Timeout(180)
class SparkEvaluatorTest {
  private static double value(Outcome outcome) {
    return ((Outcome.Evaluated) outcome).objectives()[0];
  }

  @Test
  void aListenerMayWaitProbeAndStopAsOnThreads(@TempDir Path folder) throws IOException {
    String text =
        """
        command = ["sh", "-c", "head -c 9000000 /dev/zero > field; cat"]
        once = true
        variable = [{name = "n", lower = 0, upper = 100}]
        objective = [{name = "f"}]
        """;
    ProblemProvider provider =
        ProblemFile.provider(Files.writeString(folder.resolve("p.toml"), text));
    Path out = Files.createDirectory(folder.resolve("out"));
    ProblemChoice choice = new ProblemChoice(provider, Settings.NONE);
    List<double[]> designs = IntStream.range(0, 9).mapToObj(n -> new double[] {n}).toList();
    Semaphore ended = new Semaphore(0);
    try (Problem problem = provider.create(Settings.NONE);
        Evaluator spark = new SparkEvaluator("local[2]", choice, problem, out.resolve("journal"))) {
      assertThat(spark.workers()).isEqualTo(2);
      spark.evaluate(
          designs,
          new Evaluator.Listener() {
            @Override
            public boolean starting(int index) {
              if (index == 3) {
                ended.acquireUninterruptibly(3);
                assertThat(value(spark.probe(designs.get(1)))).isEqualTo(1);
              }
              return index < 4;
            }

            @Override
            public void ended(int index, Outcome outcome) {
              assertThat(value(outcome)).isEqualTo(index);
              assertThat(out.resolve(outcome.folder()).resolve("field")).hasSize(9_000_000);
              ended.release();
            }
          });
      assertThat(value(spark.evaluateOne(designs.get(8)))).isEqualTo(8);
      assertThat(Path.of(SparkFiles.getRootDirectory(), ProblemFolder.TOP))
          .as("a copy that Spark has unpacked, which runs side by side would both write")
          .doesNotExist();
    }
    assertThat(out.resolve("designs").toFile().list()).hasSize(5);
  }
}
