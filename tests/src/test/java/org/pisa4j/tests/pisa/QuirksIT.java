package org.pisa4j.tests.pisa;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.pisa4j.tests.support.CPrograms;
import org.pisa4j.tests.support.InFolder;
import org.pisa4j.tests.support.Running;

/** Partners that keep to PISA in their own way, as some of ETH's programs do. */
class QuirksIT extends InFolder {
  @BeforeEach
  void writeCommonFiles() {
    here.write("needed.txt", "");
    Stream.of("v_cfg", "s_cfg").forEach(cfg -> here.write(cfg, "alpha 5\nmu 2\nlambda 2\ndim 2\n"));
  }

  private Running quirky(int turns, int searches, String base) {
    here.write("s.txt", "seed 1\nturns " + turns + "\nsearches " + searches);
    return here.start(CPrograms.get("quirky"), "s.txt " + base + " 0.001");
  }

  private List<String> stored(String cell, String name) {
    return here.contents("out/" + cell).keySet().stream()
        .filter(file -> file.endsWith(name))
        .map(file -> here.read("out/" + cell + "/" + file))
        .toList();
  }

  @Test
  void waitForASelectorThatCannotReadOurValuesNamesTheKey() {
    here.write("v.txt", "problem zdt1");
    try (Running selector = quirky(3, 9, "v_")) {
      here.run("variator v.txt v_ 0.01 --timeout 0.3").failed(1, "v_ini", "'short_values'");
      selector.await().succeeded();
    }
  }

  @Test
  void restartsInAPairShareOneBudgetAndKeepEarlierDesigns() {
    // Three searches of 5 + 2 + 2 evaluations, and the first population of a fourth.
    here.write("v.txt", "problem zdt1\nshort_values 1\nevaluations 32");
    allSucceed(quirky(3, 9, "v_"), here.start("variator v.txt v_ 0.01"));
    assertThat(here.read("dtlz_output.txt").lines().map(line -> line.split(" ", 2)[1]))
        .hasSize(2 + 3)
        .doesNotHaveDuplicates();
  }

  @Test
  void monitorResetsWithTenAndCanHoldTheSeed() {
    String parameters = "seed 4\nmaxgen 9\nextension 0";
    here.write("v.txt", parameters);
    here.write("m.txt", "numberOfRuns 2\nnumberOfGenerations 3\nshort_values 1\nfixed_seed 1");
    allSucceed(
        quirky(99, 9, "s_"),
        here.start(CPrograms.get("variator"), "v.txt v_ 0.001"),
        here.start("monitor v.txt v_ s.txt s_ m.txt mon 0.01"));
    assertThat(here.read("mon.3").split("\n\n")).hasSize(2);
    assertThat(here.read("v.txt")).isEqualTo(parameters);
  }

  @Test
  void monitorSaysThatItChangesTheSeed() {
    here.write("v.txt", "seed 4\nmaxgen 9\nextension 0");
    here.write("m.txt", "numberOfRuns 2\nnumberOfGenerations 1\nshort_values 1");
    Running selector = quirky(99, 9, "s_");
    Running.Ended monitor =
        allSucceed(
            here.start("monitor v.txt v_ s.txt s_ m.txt mon 0.01"),
            selector,
            here.start(CPrograms.get("variator"), "v.txt v_ 0.001"));
    assertThat(monitor.err()).contains("another seed", "fixed_seed 1 in m.txt");
  }

  @Test
  void studyGivesEachRunAFreshSelectorThatMayRestartAndEnd() throws IOException {
    Files.copy(CPrograms.get("quirky"), here.resolve("quirky"));
    here.write("endless.txt", "seed 1\nturns 3\nsearches 9");
    here.write("ending.txt", "seed 1\nturns 3\nsearches 2");
    String selector =
        """
        [[selector]]
        name = "%1$s"
        command = ["./quirky"]
        parameters = "%1$s.txt"
        files = ["needed.txt"]
        short_values = true
        mu = 2
        lambda = 2
        """;
    here.write(
        "s.toml",
        "runs = 2\nevaluations = 32\npopulation = 5\n[[problem]]\nname = 'zdt1'\n"
            + selector.formatted("endless")
            + selector.formatted("ending"));
    assertThat(here.run("study s.toml --out out").succeeded().err()).contains("ended its search");
    assertThat(stored("zdt1/endless", "result.json"))
        .hasSize(2)
        .allMatch(run -> run.matches("(?s).*\"evaluations\": ?32\\b.*"));
    // Two searches, and the first population that it turned down.
    assertThat(stored("zdt1/ending", "result.json"))
        .hasSize(2)
        .allMatch(run -> run.matches("(?s).*\"evaluations\": ?23\\b.*"));
  }

  @Test
  void studyHoldsAVariatorsSeedAndSaysWhatItAssumes() throws IOException {
    Files.copy(CPrograms.get("variator"), here.resolve("variator"));
    here.write("v.txt", "seed 4\nmaxgen 1\nextension 0\noutputfile out.txt\n");
    String problem =
        "[[problem]]\ncommand = ['./variator']\nparameters = 'v.txt'\nobjectives = 2\n";
    here.write(
        "s.toml",
        "runs = 2\nevaluations = 4\npopulation = 4\n[[selector]]\nname = 'nsga2'\n"
            + (problem + "name = 'held'\nfixed_seed = true\n")
            + (problem + "name = 'free'\n"));
    assertThat(here.run("study s.toml --out out --in-process").succeeded().err())
        .contains("each run gives 'free' another seed", "'size' is not set")
        .doesNotContain("gives 'held'");
    // The budget is the first population, which follows from the variator's seed alone.
    assertThat(here.read("out/free/nsga2/front.txt").strip().split("\n\n"))
        .hasSize(2)
        .doesNotHaveDuplicates();
    String[] held = here.read("out/held/nsga2/front.txt").strip().split("\n\n");
    assertThat(held[1]).isEqualTo(held[0]);
  }

  @Test
  void selectorSaysThatASmallFirstPopulationLimitsItsResult() {
    here.write("s.txt", "seed 1");
    here.write("v.txt", "seed 1 maxgen 2 extension 0");
    Running.Ended selector =
        allSucceed(
            here.start("selector nsga2 s.txt v_ 0.01"),
            here.start(CPrograms.get("variator"), "v.txt v_ 0.001"));
    assertThat(selector.err()).contains("'size' is not set", "which has 5");
  }
}
