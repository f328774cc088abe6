package org.pisa4j.tests.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.pisa4j.tests.support.InFolder;

/** A folder's run is known by the settings in effect, and not by the flags as typed. */
class IdentityIT extends InFolder {
  private static final String SOLVE =
      "solve --problem zdt1 --variables 4 --in-process --set surrogates=off --out out --evaluations ";

  @Test
  void aPopulationThatTurnsOffTheSmallStartIsAnotherRun() {
    here.run(SOLVE + 100).succeeded();
    assertThat(here.read("out/run.json"))
        .contains("\"sampling\": \"latin-hypercube\"", "\"selector.batch\": \"4\"");
    Map<String, String> small = here.contents("out");
    here.run(SOLVE + "100 --population 100")
        .failed(2, "start 'small sample', not 'whole population'");
    here.run(SOLVE + "100 --set sampling=uniform")
        .failed(2, "sampling 'latin-hypercube', not 'uniform'");
    here.run(SOLVE + "100 --set sampling=latin-hypercube --set batch=4").succeeded();
    assertThat(here.contents("out")).isEqualTo(small);
    here.run(SOLVE + "100 --population 100 --continue").succeeded();
    here.run(SOLVE + "100 --population 100 --out fresh").succeeded();
    assertThat(here.contents("out")).isEqualTo(here.contents("fresh")).isNotEqualTo(small);
  }

  @Test
  void aBudgetMayRisePastTheSmallStart() {
    here.run(SOLVE + 100).succeeded();
    assertThat(here.run(SOLVE + 10_100).succeeded().out()).contains("from 10100 evaluations");
  }

  @Test
  void droppingAKeyThatAnEarlierReleaseHadAsItsDefaultIsAChange() {
    here.run(SOLVE + "100 --set differential=0.33").succeeded();
    here.run(SOLVE + 100).failed(2, "selector.differential '0.33', not 'unset'");
  }

  @Test
  void aStudyKeepsTheTwoStartsInFoldersOfTheirOwn() {
    String study =
        "runs = 1\nevaluations = 100\n[[problem]]\nname = 'zdt1'\n[[selector]]\nname = 'sphere'\nset = {surrogates = 'off'}\n";
    for (String start : List.of("", "population = 100\n")) {
      here.write("s.toml", start + study);
      assertThat(here.run("study s.toml --out out --in-process").succeeded().err())
          .startsWith("1 run to make");
    }
  }

  @Test
  void aGivenPopulationOnASmallBudgetIsStillALatinHypercube() {
    here.write(
        "p.toml", "variable = [{name = 'x', lower = 0, upper = 12}]\nobjective = [{name = 'f'}]");
    assertThat(
            here.run("ask --problem p.toml --out out --population 12 --count 12")
                .succeeded()
                .out()
                .lines()
                .skip(1)
                .map(x -> (int) Double.parseDouble(x)))
        .hasSize(12)
        .doesNotHaveDuplicates();
  }

  @Test
  void aHigherBudgetExcusesNoOtherChange() {
    here.run(SOLVE + 100).succeeded();
    here.run(SOLVE + "120 --set sampling=uniform").failed(2, "sampling");
    here.run(SOLVE + "20000 --set batch=8").failed(2, "selector.batch");
  }

  @Test
  void askInheritsWhatTheUserGaveAndNothingThatTheRuleSet() {
    here.write(
        "p.toml", "variable = [{name = 'x', lower = 0, upper = 1}]\nobjective = [{name = 'f'}]");
    for (String given :
        List.of(
            "", " --population 100", " --set sampling=uniform", " --population 12 --set batch=2")) {
      String ask = "ask --problem p.toml --out out" + given.length();
      here.run(ask + given).succeeded();
      String record = here.read("out" + given.length() + "/run.json");
      here.run(ask).succeeded();
      assertThat(here.read("out" + given.length() + "/run.json")).isEqualTo(record);
      here.run(ask + " --selector nsga2 --continue").succeeded();
      assertThat(here.read("out" + given.length() + "/run.json"))
          .contains("\"sampling\": \"uniform\"");
    }
  }
}
