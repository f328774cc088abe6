package org.pisa4j.tests.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pisa4j.tests.support.InFolder;
import org.pisa4j.tests.support.Running;

class ApacheSparkIT extends InFolder {
  @Test
  void clusterGivesLocalBytesThoughAWorkerIsKilled(@TempDir Path scratch) throws IOException {
    assumeTrue(!StandaloneCluster.HOME.isEmpty(), "the Spark module is built only with -Pspark");
    Toy.install(here, 0.05);
    String model =
        "solve --problem hpt --set level=1 --set surrogates=off --population 16 --evaluations 64";
    here.run(Toy.QUICKLY + " --threads 8 --in-process --out local").succeeded();
    here.run(model + " --out local-model --in-process").succeeded();
    here.write("asked.txt", "");
    try (StandaloneCluster cluster = new StandaloneCluster(scratch)) {

      allSucceed(
          cluster.submit(
              here.path(), model + " --out submitted --in-process --spark " + cluster.url()));

      studyWithFolders(cluster);
      allSucceed(
          cluster.start(here.path(), model + " --out async --in-process --async --spark local[2]"));
      assertThat(here.read("async/run.json"))
          .contains("\"evaluations\": 64", "\"repeatable\": false");
      try (Running solve =
          cluster.start(here.path(), Toy.QUICKLY + " --out far --spark " + cluster.url())) {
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
    assertThat(here.contents("submitted", "journal", "spark.log"))
        .isEqualTo(here.contents("local-model", "journal"));
  }

  /** Two runs share one context, and each design's folder comes back as it was. */
  private void studyWithFolders(StandaloneCluster cluster) throws IOException {
    Path mesh = here.write("meshes/fine", "7");
    Files.setLastModifiedTime(here.write("once/case/old", ""), FileTime.fromMillis(1_000_000_000));
    here.write("once/case/deck", "{{m}} {{x}}");
    Files.createSymbolicLink(here.resolve("once/case/mesh"), Path.of("../../meshes/fine"));
    here.write(
        "once/model.sh",
        """
        read x m; [ -h mesh ] || exit 1; echo meshing $x >&2; cp deck out
        if mkdir "$1/large" 2> /dev/null; then seq 5000000 > field; cksum < field > "$1/sum"; fi
        echo $x $(cat mesh)
        """);
    here.write(
        "once/p.toml",
        """
        command = ["sh", "model.sh", "%s"]
        once = true
        template = "case"
        fill = ["deck"]
        variable = [{name = "x", lower = 0, upper = 1}, {name = "m", choices = ["a", "b"]}]
        output = [{name = "f"}, {name = "size"}, {name = "y", file = "out", pattern = '[ab] (.*)'}]
        objective = [{name = "f"}, {name = "g", formula = "size - y"}]
        """
            .formatted(here.path()));
    here.write(
        "once/s.toml",
        """
        runs = 3
        population = 4
        evaluations = 4
        problem = [{name = "p.toml", set = {spark = "%s"}}]
        selector = [{name = "nsga2"}]
        """
            .formatted(cluster.url()));
    allSucceed(
        cluster.start(here.path(), "study once/s.toml --out once/study --jobs 2 --in-process"));
    List<Path> files;
    try (Stream<Path> all = Files.walk(here.resolve("once/study"))) {
      files = all.toList();
    }
    assertThat(files.stream().filter(file -> file.endsWith("mesh")))
        .hasSize(12)
        .allSatisfy(link -> assertThat(Files.readSymbolicLink(link)).isEqualTo(mesh.toRealPath()));
    assertThat(files.stream().filter(file -> file.endsWith("old")))
        .allMatch(file -> file.toFile().lastModified() == 1_000_000_000);
    assertThat(files.stream().filter(file -> file.endsWith("simulator.log")))
        .hasSize(3)
        .allSatisfy(log -> assertThat(log).content().contains("meshing").hasLineCount(4));
    List<Path> fronts = files.stream().filter(file -> file.endsWith("nondominated.csv")).toList();
    assertThat(fronts)
        .hasSize(3)
        .allSatisfy(
            table ->
                assertThat(table)
                    .content()
                    .hasLineCount(5)
                    .containsPattern("\\n([^,]+),[ab],\\1,[67][^,]*,7,"));
    Path field = files.stream().filter(file -> file.endsWith("field")).findAny().orElseThrow();
    List<String> sum = List.of("sh", "-c", "cksum < field");
    assertThat(allSucceed(Running.start(field.getParent(), sum)).out()).isEqualTo(here.read("sum"));
  }

  private static boolean hasSimulator(Running worker) {
    return worker
        .process()
        .descendants()
        .anyMatch(process -> process.info().commandLine().orElse("").contains("toy.py"));
  }
}
