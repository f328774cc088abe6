package org.pisa4j.tests.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pisa4j.tests.support.InFolder;
import org.pisa4j.tests.support.Running;

class SparkIT extends InFolder {
  @Test
  void clusterGivesLocalBytesThoughAWorkerIsKilled(@TempDir Path scratch) throws IOException {
    assumeTrue(!StandaloneCluster.HOME.isEmpty(), "the Spark module is built only with -Pspark");
    Toy.install(here, 0.05);
    String model = "solve --problem hpt --population 16 --evaluations 64";
    here.run(Toy.SOLVE + " --threads 8 --out local").succeeded();
    here.run(model + " --out local-model --in-process").succeeded();
    here.write("asked.txt", "");
    try (StandaloneCluster cluster = new StandaloneCluster(scratch)) {
      allSucceed(
          cluster.start(
              here.path(), model + " --out far-model --in-process --spark " + cluster.url()));
      allSucceed(
          cluster.submit(
              here.path(), model + " --out submitted --in-process --spark " + cluster.url()));
      assertThat(here.read("submitted/front.csv")).isEqualTo(here.read("local-model/front.csv"));
      try (Running solve =
          cluster.start(here.path(), Toy.SOLVE + " --out far --spark " + cluster.url())) {
        Running.until(
            "both workers at work",
            () ->
                !solve.process().isAlive()
                    || (Toy.asked(here) > 40 && hasSimulator(cluster.worker(0))));
        assertThat(solve.process().isAlive()).as(solve.err()).isTrue();
        cluster.worker(0).close();
        solve.await().succeeded();
      }
    }
    assertThat(here.contents("far", "journal", "spark.log"))
        .isEqualTo(here.contents("local", "journal"));
    assertThat(here.contents("far-model", "journal", "spark.log"))
        .isEqualTo(here.contents("local-model", "journal"));
  }

  private static boolean hasSimulator(Running worker) {
    return worker
        .process()
        .descendants()
        .anyMatch(process -> process.info().commandLine().orElse("").contains("toy.py"));
  }
}
