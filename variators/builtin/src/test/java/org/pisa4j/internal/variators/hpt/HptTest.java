package org.pisa4j.internal.variators.hpt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pisa4j.internal.random.Rng;
import org.pisa4j.internal.variators.models.Models;
import org.pisa4j.internal.variators.space.Sampling;
import org.pisa4j.internal.variators.traits.Batched;
import org.pisa4j.problem.Fingerprinted;
import org.pisa4j.problem.Problem;

class HptTest {
  private static final Problem PROBLEM = Models.create("hpt");

  /** From an independent prototype: extrapolated from fine grids, and at level 2. */
  @ParameterizedTest
  @CsvSource({
    "50 50 0 0 0 0 0 0 0 0,0.35237 0.99943 50.000,0.352369 0.999427 50.0000",
    "40 40 250 110 0 0 0 0 0 0,0.24597 0.99601 53.393,0.246223 0.996015 53.3967",
    "50 50 250 250 250 250 250 250 250 250,0.00113 0.58715 86.121,0.001161 0.587618 86.1239",
    "50 10 250 250 250 150 -250 -250 -250 -150,0.06030 0.87515 86.103,0.060922 0.875388 86.1006",
    "10 50 0 0 0 0 0 0 0 0,0.96214 0.99997 43.863,0.961873 0.999971 43.8609",
    "25 35 200 -100 250 -250 150 250 -50 100,0.72917 0.99863 43.795,0.728969 0.998633 43.8015"
  })
  void matchesTheReferenceDesigns(String design, String converged, String levelTwo) {
    double[] values = PROBLEM.evaluate(Models.numbers(design));
    double[] finer = Models.create("hpt", "level", "3").evaluate(Models.numbers(design));
    for (int k = 0; k < 3; k++) {
      assertThat(values[k]).isCloseTo(Models.numbers(levelTwo)[k], within(k < 2 ? 2e-6 : 2e-4));
      assertThat(finer[k]).isCloseTo(Models.numbers(converged)[k], within(k < 2 ? 4e-4 : 0.02));
    }
  }

  @Test
  void aDesignsBitsDoNotDependOnItsBatch() {
    List<double[]> designs =
        Sampling.draw(PROBLEM.variables(), 21, false, new Rng(1, Rng.Stream.VARIATOR));
    assertThat(((Batched) PROBLEM).evaluateAll(designs))
        .containsExactlyElementsOf(designs.stream().map(PROBLEM::evaluate).toList());
  }

  @Test
  void everyCornerIsFinite() {
    assertThat(Models.checkCorners(PROBLEM)).isEqualTo(1024);
  }

  @Test
  void volumeAverageWeighsTheWarmOutsideMore() {
    double[] warmedFromOutside = Models.numbers("10 50 0 0 0 0 0 0 0 0");
    assertThat(Models.create("hpt", "average", "volume").evaluate(warmedFromOutside)[0])
        .isLessThan(PROBLEM.evaluate(warmedFromOutside)[0] - 0.005);
  }

  @Test
  void usersFileChangesTheVesselButItsCommentsNothing(@TempDir Path folder) throws IOException {
    double[] design = Models.numbers("50 50 250 250 250 250 250 250 250 250");
    Problem capped =
        Models.create(
            "hpt",
            "model",
            Models.edited("hpt", folder, "pressure_limit = 900", "pressure_limit = 600"));
    assertThat(capped.evaluate(design)[2]).isCloseTo(74.6, within(0.1));
    Problem same = Models.create("hpt", "model", Models.edited("hpt", folder, "steel", "iron"));
    assertThat(((Fingerprinted) same).fingerprint())
        .isEqualTo(((Fingerprinted) PROBLEM).fingerprint())
        .isNotEqualTo(((Fingerprinted) capped).fingerprint());
  }

  @Test
  void refusesFoodThatIsWiderThanItsChamber(@TempDir Path folder) throws IOException {
    String file = Models.edited("hpt", folder, "radius = 45", "radius = 55");
    assertThatThrownBy(() -> Models.create("hpt", "model", file))
        .hasMessageContaining("'food.radius' must be at most the chamber's, 50 mm");
  }
}
