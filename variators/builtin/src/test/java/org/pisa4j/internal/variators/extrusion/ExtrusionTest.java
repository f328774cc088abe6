package org.pisa4j.internal.variators.extrusion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pisa4j.internal.variators.models.ModelFile;
import org.pisa4j.internal.variators.models.Models;
import org.pisa4j.problem.Objective;
import org.pisa4j.problem.Problem;

class ExtrusionTest {
  private static final double[] CENTRE = Models.numbers("35 180 180 180 250 285 6.5 3.5 36 3.5");

  /**
   * Q, Lmelt, Tmelt, Power, WATS, Pmax and the violation, from an independent prototype on the grid
   * of level 2.
   */
  @ParameterizedTest
  @CsvSource({
    "10 180 180 180 250 285 6.5 3.5 36 3.5,2.304 0.4726 185.22 203 1170 10.96 0",
    "35 180 180 180 250 285 6.5 3.5 36 3.5,7.566 0.6531 193.36 1050 759 12.73 0",
    "60 180 180 180 250 285 6.5 3.5 36 3.5,12.748 0.7563 201.02 2224 491 14.90 0",
    "35 150 150 150 250 285 6.5 3.5 36 3.5,7.519 0.7927 166.22 1398 387 15.49 0",
    "35 210 190 160 250 285 6.5 3.5 36 3.5,7.328 0.6044 177.38 933 919 14.25 0",
    "50 170 180 190 300 300 5.6 2.5 36 3,8.783 0.6381 204.34 1755 1012 22.49 0",
    "20 200 200 170 100 170 8 3 30 4,3.067 0.3816 178.08 476 1972 10.10 0",
    "55 210 210 185 150 220 7.5 4.6 40 3,14.394 0.8032 209.96 1618 303 14.81 0",
    "60 150 150 150 400 400 5 5 42 3,16.342 1.3405 175.32 2788 0 19.79 0.432"
  })
  void matchesTheReferenceDesigns(String design, String values) {
    double[] expected = Models.numbers(values);
    Screw screw =
        new Screw(
            new ExtrusionModel(ModelFile.open("extrusion", Optional.empty())).extruder,
            Models.numbers(design));
    for (int level = 1; level <= 2; level++) {
      OperatingPoint point = OperatingPoint.find(screw, Resolution.level(level));
      double percent = level == 1 ? 1.5 : 0.3;
      assertThat(Goal.OUTPUT.of(point)).isCloseTo(expected[0], withinPercentage(percent));
      assertThat(Goal.MELTING_LENGTH.of(point)).isCloseTo(expected[1], withinPercentage(percent));
      assertThat(Goal.MELT_TEMPERATURE.of(point)).isCloseTo(expected[2], within(percent / 3));
      assertThat(Goal.POWER.of(point)).isCloseTo(expected[3], withinPercentage(percent));
      assertThat(Goal.MIXING.of(point))
          .isCloseTo(expected[4], within(level == 1 ? Math.max(20, 0.03 * expected[4]) : 2));
      assertThat(point.march().state().peakPressure / 1e6)
          .isCloseTo(expected[5], withinPercentage(level == 1 ? 5 : 0.3));
      assertThat(Math.max(0, point.unmelted()) + point.imbalance())
          .isCloseTo(expected[6], within(0.02));
    }
  }

  @Test
  void narrowDieLeavesNoOperatingPoint(@TempDir Path folder) throws IOException {
    double[] values =
        Models.create(
                "extrusion",
                "level",
                "2",
                "model",
                Models.edited("extrusion", folder, "radius = 3 ", "radius = 0.5 "))
            .evaluate(CENTRE);
    assertThat(values[0]).isCloseTo(1.879, within(0.001));
    assertThat(values[6]).isCloseTo(0.583, within(0.001));
  }

  @Test
  void meltingLengthConvergesInFirstOrder() {
    double[] lengths =
        IntStream.of(2, 4, 8)
            .mapToDouble(
                level -> Models.create("extrusion", "level", "" + level).evaluate(CENTRE)[1])
            .toArray();
    assertThat((lengths[0] - lengths[1]) / (lengths[1] - lengths[2])).isBetween(1.5, 3.0);
  }

  @Test
  void everyCornerIsFiniteAndMostAreFeasible() {
    assertThat(Models.checkCorners(Models.create("extrusion")) / 1024.0)
        .isCloseTo(0.84, within(0.01));
  }

  @ParameterizedTest
  @CsvSource({
    "1,4,Q Lmelt",
    "2,4,Q Tmelt",
    "3,4,Q WATS",
    "4,4,Q Lmelt Tmelt Power WATS",
    "5,6,Q Power",
    "6,6,Q WATS",
    "7,6,Q Lmelt Tmelt Power WATS",
    "8,10,Q Power",
    "9,10,Q WATS",
    "10,10,Q Lmelt Tmelt Power WATS"
  })
  void casesAreThePapers(String number, int variables, String objectives) {
    Problem problem = Models.create("extrusion", "case", number);
    assertThat(problem.variables()).hasSize(variables);
    assertThat(problem.objectives())
        .extracting(Objective::name)
        .containsExactly(objectives.split(" "));
    double[] centre =
        problem.variables().stream().mapToDouble(v -> (v.lower() + v.upper()) / 2).toArray();
    assertThat(problem.evaluate(centre)[0]).isCloseTo(7.566, withinPercentage(1.5));
  }

  @Test
  void strictMakesTheRangesConstraints() {
    double[] values =
        Models.create("extrusion", "strict", "true")
            .evaluate(Models.numbers("20 200 200 170 100 170 8 3 30 4"));
    assertThat(values[values.length - 1]).isCloseTo((1972 - 1300) / 1300.0, within(0.02));
  }

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '`',
      value = {
        "index = 0.345,index = 0,'viscosity.index' must be",
        "melting_point = 130,melting_point = 160,'variables.Tb1.lower' must be above the melting point",
        "length = 936,length = 700,must lie within the length",
        "bulk_density,bulk_densty,did you mean"
      })
  void refusesAnImpossibleValueByName(String good, String bad, String message, @TempDir Path folder)
      throws IOException {
    String file = Models.edited("extrusion", folder, good, bad);
    assertThatThrownBy(() -> Models.create("extrusion", "model", file))
        .hasMessageStartingWith(file + ":")
        .hasMessageContaining(message);
  }
}
