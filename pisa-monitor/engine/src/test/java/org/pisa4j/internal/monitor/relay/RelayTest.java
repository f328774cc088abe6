package org.pisa4j.internal.monitor.relay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pisa4j.internal.parameters.Selectors;
import org.pisa4j.internal.variators.run.ProblemVariator;
import org.pisa4j.protocol.Config;
import org.pisa4j.protocol.Individual;
import org.pisa4j.protocol.Selector;
import org.pisa4j.protocol.Settings;
import org.pisa4j.protocol.Variator;

class RelayTest {
  @Test
  void seedsAreThoseOfTheCMonitor() {
    RunSeeds seeds = new RunSeeds(23);
    assertThat(IntStream.generate(seeds::next).limit(3))
        .containsExactly(1562469901, 1039845533, 2025653533);
  }

  @Test
  void onlyTheValueOfAForeignKeyChanges() {
    assertThat(ForeignParameters.replace("seeds 1\r\nSeed = 2 # why\r\n\r\n# seed 3", "seed", 9))
        .isEqualTo("seeds 1\r\nSeed = 9 # why\r\n\r\n# seed 3");
  }

  private static Variator variator(Config config, String budget) {
    return ProblemVariator.open(
        config, Settings.of(Map.of("problem", "tanaka", "evaluations", budget)));
  }

  @ParameterizedTest
  @CsvSource({"false,47", "true,40"})
  void monitorsBudgetHoldsAndItLearnsViolationsEitherWay(boolean plain, long spent) {
    Config config = new Config(10, 10, 10, 2);
    List<Individual> seen = new ArrayList<>();
    List<Individual> shown = new ArrayList<>();
    try (Variator variator = variator(config, "1000");
        Selector nsga2 = Selectors.CATALOGUE.find("nsga2", "").create(config, Settings.NONE)) {
      Selector spy =
          newcomers -> {
            shown.addAll(newcomers.individuals());
            return nsga2.select(newcomers);
          };
      assertThat(
              new Loop(config, 47, plain)
                  .run(variator, spy, (used, newcomers, selection) -> seen.addAll(newcomers)))
          .isEqualTo(spent);
    }
    assertThat(seen).hasSize((int) spent).anyMatch(individual -> individual.violation() > 0);
    assertThat(shown.stream().anyMatch(individual -> individual.violation() > 0)).isEqualTo(!plain);
  }

  @Test
  void variatorWithTooSmallABudgetIsRefusedAtOnce() {
    Config config = new Config(10, 10, 10, 2);
    try (Variator variator = variator(config, "30")) {
      assertThatThrownBy(() -> new Loop(config, 50, false).run(variator, null, null))
          .hasMessageContaining("'maxgen' must be at least 5");
    }
  }
}
