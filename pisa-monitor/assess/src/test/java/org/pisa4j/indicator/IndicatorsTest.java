package org.pisa4j.indicator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.pisa4j.internal.assess.Fixtures.point;
import static org.pisa4j.internal.assess.Fixtures.points;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.pisa4j.internal.assess.Fixtures;
import org.pisa4j.internal.assess.Fixtures.Expected;

class IndicatorsTest {
  private static final Offset<Double> CLOSE = within(1e-12);

  @Test
  void matchesMoocoreAndChangesNoInput() {
    List<Expected> rows = Fixtures.expected("hv|eps_.*|gd|igd.*|nondominated_unique|size");
    assertThat(rows).hasSize(612);
    for (Expected row : rows) {
      List<double[]> run = Fixtures.runs(row.file()).get(Integer.parseInt(row.run()) - 1);
      List<double[]> before = run.stream().map(double[]::clone).toList();
      List<double[]> set =
          row.reference().endsWith(".txt") ? Fixtures.runs(row.reference()).get(0) : List.of();
      double value =
          switch (row.name()) {
            case "hv" -> Indicators.hypervolume(run, point(row.reference())).value();
            case "eps_add" -> Indicators.additiveEpsilon(run, set);
            case "eps_mult" -> Indicators.multiplicativeEpsilon(run, set);
            case "gd" -> Indicators.gd(run, set);
            case "igd" -> Indicators.igd(run, set);
            case "igd_plus" -> Indicators.igdPlus(run, set);
            case "size" -> run.size();
            default -> Indicators.nonDominatedCount(run);
          };
      assertThat(value)
          .as("%s", row)
          .isCloseTo(row.value(), within(1e-11 * Math.max(1, Math.abs(row.value()))));
      assertThat(run.toArray()).isEqualTo(before.toArray());
    }
  }

  @Test
  void pointsBeyondTheReferenceAddNothing() {
    assertThat(Indicators.exactHypervolume(points("1 3; 3 1; 5 0; 0 4; 6 6"), point("4 4")))
        .isEqualTo(5);
    assertThat(Indicators.exactHypervolume(points("5 0; 6 6"), point("4 4"))).isZero();
    assertThat(Indicators.hypervolume(List.of(), point("4 4"))).isEqualTo(new Volume(0, false, 0));
  }

  @Test
  void negativeValuesAndNegativeZeroAreOrdinary() {
    assertThat(Indicators.exactHypervolume(points("-1 -2 -3; -3 -2 -1"), point("0 0 0")))
        .isEqualTo(10);
    assertThat(Indicators.nonDominatedCount(points("0.0 1; -0.0 1"))).isEqualTo(1);
  }

  @Test
  void theRegionOfInterestDependsOnWhetherItsPointIsReached() {
    List<double[]> front = points("0 8; 2 6; 4 4; 6 2; 8 0");
    assertThat(Indicators.hypervolumeInRegion(front, point("5 7"), front).value()).isEqualTo(5);
    // From (1, 1) to (6, 6). The point (0, 5) counts from x = 1 on.
    assertThat(Indicators.hypervolumeInRegion(front, point("1 1"), front).value()).isEqualTo(4);
    assertThat(Indicators.hypervolumeInRegion(points("0 5"), point("1 1"), front).value())
        .isEqualTo(5);
    assertThat(Indicators.hypervolumeInRegion(front, point("3 5"), front).value()).isEqualTo(24);
  }

  @Test
  void r2OfOnePointIsTheMeanOfItsLargestWeight() {
    // Twice the sum of 251..500, and 250 once, over 500 and over the 501 weights.
    assertThat(Indicators.r2(points("2 3; 5 5"), point("1 2")))
        .isCloseTo((250 * 751 + 250) / 500.0 / 501, CLOSE);
    // Of the 56 ways to deal 3 parts to 6 objectives, 6 give a largest of 3, 30 of 2 and 20 of 1.
    assertThat(Indicators.r2(points("1 1 1 1 1 1"), new double[6])).isCloseTo(98 / 168.0, CLOSE);
  }

  @Test
  void spreadGrowsWithUnevenGapsAndMissedExtremes() {
    List<double[]> ends = points("0 1; 1 0");
    assertThat(Indicators.spread(points("0 1; 0.4 0.6; 1 0"), ends)).isCloseTo(4 / 21.0, CLOSE);
    assertThat(Indicators.spread(points("0 1; 0.5 0.5"), ends)).isCloseTo(1 / 3.0, CLOSE);
    List<double[]> tiedCorners = points("0 2 2 2; 2 0 2 2; 2 2 0 2; 2 2 2 0");
    assertThat(Indicators.spread(tiedCorners.subList(0, 2), tiedCorners)).isCloseTo(0.5, CLOSE);
  }

  @Test
  void sphereCountingJoinsClosePairsAtTheFourLargestRadii() {
    assertThat(Indicators.sphereCount(points("0 1; 0.05 0.95; 0.4 0.6; 0.45 0.55; 1 0")))
        .isEqualTo(7 * 5 + 4 * 3);
    // Gaps of 0.05: from the left end, radii of 0.055 to 0.091 take two points at a time.
    assertThat(Indicators.sphereCount(points("0.05; 0; 0.1001"))).isEqualTo(5 * 3 + 6 * 2);
  }

  @Test
  void spacingIsTheRelativeDeviationOfTheGaps() {
    // The gaps are 1, 1, 3 and 6 times the root of 2.
    assertThat(Indicators.spacing(points("0 10; 1 9; 4 6; 10 0")))
        .isCloseTo(Math.sqrt(16.75 / 3) / 2.75, CLOSE);
    assertThat(Indicators.spacing(points("1 1"))).isNaN();
  }

  @Test
  void tol5LetsOneInTwentyLieFartherOut() {
    List<double[]> run = new ArrayList<>();
    for (int count = 1; count <= 40; count++) {
      run.add(0, new double[] {0, count});
      assertThat(Indicators.tol5(run, points("0 0")))
          .isEqualTo(count < 20 ? count : count < 40 ? count - 1 : 38);
    }
    assertThat(Indicators.gdRms(points("0 1; 7 0"), points("0 0"))).isCloseTo(5, CLOSE);
  }

  @Test
  void coveredCountsEqualPointsAndCoverageDoesNot() {
    List<double[]> run = points("1 3; 2 2; 4 1; 0 9");
    List<double[]> rival = points("2 2; 3 0");
    assertThat(Indicators.covered(run, rival)).isEqualTo(0.5);
    assertThat(Indicators.coverage(rival, run)).isEqualTo(0.25);
    assertThat(Indicators.coverage(run, rival)).isZero();
  }

  @Test
  void distancesEqualTheirDefinitionsOnTiedPoints() {
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed);
      List<double[]> run = List.of(Fixtures.grid(random, 1 + random.nextInt(40), 3, 6));
      List<double[]> set = List.of(Fixtures.grid(random, 1 + random.nextInt(40), 3, 6));
      double epsilon = Double.NEGATIVE_INFINITY;
      double igd = 0;
      for (double[] z : set) {
        double shift = Double.POSITIVE_INFINITY;
        double distance = Double.POSITIVE_INFINITY;
        for (double[] a : run) {
          shift = Math.min(shift, Math.max(a[0] - z[0], Math.max(a[1] - z[1], a[2] - z[2])));
          distance =
              Math.min(distance, Math.hypot(a[0] - z[0], Math.hypot(a[1] - z[1], a[2] - z[2])));
        }
        epsilon = Math.max(epsilon, shift);
        igd += distance / set.size();
      }
      assertThat(Indicators.additiveEpsilon(run, set)).isEqualTo(epsilon);
      assertThat(Indicators.igd(run, set)).isCloseTo(igd, CLOSE);
    }
  }

  @Test
  void refusesWhatItCannotMeasure() {
    List<double[]> one = points("1 1");
    List<Runnable> calls =
        List.of(
            () -> Indicators.hypervolume(one, point("2 2 2")),
            () -> Indicators.hypervolume(one, point("2 Infinity")),
            () -> Indicators.hypervolume(points("NaN 0"), point("2 2")),
            () -> Indicators.gd(one, List.of()),
            () -> Indicators.igd(List.of(), one),
            () -> Indicators.igdPlus(one, points("1 1 1")),
            () -> Indicators.r2(List.of(), point("0 0")),
            () -> Indicators.spacing(points("1 1; 2")),
            () -> Indicators.multiplicativeEpsilon(one, points("0 1")));
    calls.forEach(call -> assertThatIllegalArgumentException().isThrownBy(call::run));
  }
}
