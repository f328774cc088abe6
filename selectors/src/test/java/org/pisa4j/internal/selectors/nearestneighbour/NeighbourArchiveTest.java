package org.pisa4j.internal.selectors.nearestneighbour;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pisa4j.internal.pareto.Grids;
import org.pisa4j.internal.pareto.Neighbours;
import org.pisa4j.internal.random.Rng;
import org.pisa4j.internal.selectors.base.Member;
import org.pisa4j.internal.selectors.base.Members;
import org.pisa4j.protocol.Dominance;
import org.pisa4j.protocol.Individual;

class NeighbourArchiveTest {
  private static List<Member> members(double[]... points) {
    List<Member> members = new ArrayList<>();
    for (double[] point : points) {
      members.add(new Member(new Individual(members.size(), point), members.size()));
    }
    return members;
  }

  private static List<Integer> survivors(int capacity, Metric metric, double[]... points) {
    NeighbourArchive archive = new NeighbourArchive(capacity, points[0].length, metric);
    archive.offerAll(members(points));
    return archive.members().stream().map(Member::id).toList();
  }

  @ParameterizedTest
  @CsvSource({"7,3,0", "1.5,8.5,1", "4.5,5.5,2", "3.5,6.5,4"})
  void followsTheWorkedExample(double x, double y, int loser) {
    double[][] points = {{0, 10}, {1, 9}, {4, 6}, {10, 0}, {x, y}};
    assertThat(survivors(4, Metric.PAPER, points)).hasSize(4).doesNotContain(loser);
  }

  /** The published rules, with every distance found anew. */
  private static void bruteOffer(List<Member> archive, int capacity, Member y) {
    if (archive.stream().anyMatch(a -> Dominance.covers(a.objectives(), y.objectives()))) {
      return;
    }
    archive.removeIf(y::dominates);
    if (archive.size() == capacity) {
      Member p = archive.get(0);
      for (Member a : archive) {
        p = room(archive, a, a) < room(archive, p, p) ? a : p;
      }
      Member q = closest(archive, p, p);
      Member c = closest(archive, y, null);
      if (room(archive, y, p) > room(archive, p, p)) {
        archive.remove(p);
      } else if (room(archive, y, q) > room(archive, p, p)) {
        archive.remove(q);
      } else if (room(archive, y, c) > room(archive, c, c)) {
        archive.remove(c);
      } else {
        return;
      }
    }
    archive.add(y);
  }

  private static Member closest(List<Member> archive, Member to, Member except) {
    Member best = null;
    for (Member a : archive) {
      if (!a.equals(except) && (best == null || square(a, to) < square(best, to))) {
        best = a;
      }
    }
    return best;
  }

  private static double room(List<Member> archive, Member of, Member without) {
    Member closest = closest(archive, of, without);
    return closest == null ? Double.POSITIVE_INFINITY : square(of, closest);
  }

  private static double square(Member a, Member b) {
    return Neighbours.squaredDistance(a.objectives(), b.objectives());
  }

  @Test
  void decisionsAndLinksMatchBruteForce() {
    for (int seed = 0; seed < 120; seed++) {
      Rng rng = Grids.rng(seed);
      int dim = 2 + seed % 4;
      int capacity = 2 + rng.nextInt(18);
      NeighbourArchive archive = new NeighbourArchive(capacity, dim);
      List<Member> twin = new ArrayList<>();
      for (Member y : members(Grids.nearPlane(rng, 150, dim, 4 + rng.nextInt(60)))) {
        boolean taken = archive.offer(y);
        bruteOffer(twin, capacity, y);
        assertThat(archive.members()).as("seed " + seed).isEqualTo(twin);
        assertThat(taken).isEqualTo(twin.contains(y));
        double[] gaps = new double[twin.size()];
        Arrays.setAll(gaps, archive.links()::gap);
        assertThat(gaps).isEqualTo(twin.stream().mapToDouble(a -> room(twin, a, a)).toArray());
      }
    }
  }

  @Test
  void aSwapNeverLowersTheLeastDistance() {
    NeighbourArchive archive = new NeighbourArchive(12, 3);
    double least = 0;
    for (double[] point : Grids.points(Grids.rng(1), 2000, 3, 500)) {
      point[2] = -point[0] - point[1];
      boolean full = archive.members().size() == 12;
      archive.offerAll(members(point));
      double now = full ? archive.links().gap(archive.links().tightest()) : 0;
      assertThat(now).isGreaterThanOrEqualTo(least);
      least = now;
    }
    assertThat(least).isPositive();
  }

  @Test
  void decisionsIgnoreShiftsAndUnits() {
    double[][] points = Grids.nearPlane(Grids.rng(2), 300, 3, 50);
    double[][] alike = new double[300][];
    double[][] unlike = new double[300][];
    for (int i = 0; i < 300; i++) {
      alike[i] = Arrays.stream(points[i]).map(f -> 8 * f - 1000).toArray();
      unlike[i] = new double[] {1024 * points[i][0], points[i][1] + 77, points[i][2] / 64};
    }
    assertThat(survivors(10, Metric.PAPER, alike)).isEqualTo(survivors(10, Metric.PAPER, points));
    Metric scaled = new Metric(true, 0.01, 3);
    assertThat(survivors(10, scaled, unlike)).isEqualTo(survivors(10, scaled, points));
  }

  @Test
  void linksHoldThroughChangesOfScale() {
    NeighbourArchive archive = new NeighbourArchive(15, 3, new Metric(true, 0.01, 3));
    for (int turn = 0; turn < 60; turn++) {
      archive.offerAll(members(Grids.nearPlane(Grids.rng(turn), 20, 3, 5 + 3 * turn)));
      double[][] points = archive.scaling().apply(Members.objectives(archive.members()));
      double[] distances = new double[points.length];
      Arrays.setAll(distances, i -> Math.sqrt(archive.links().gap(i)));
      assertThat(distances).isEqualTo(Neighbours.nearestDistances(points));
    }
  }

  @Test
  void aTinyGainAtAGreatCostCountsAsDominated() {
    double[][] points = {{0.001, 0.5}, {1, 0}, {0, 1}};
    assertThat(survivors(3, new Metric(true, 0, 0), points)).containsExactly(0, 1, 2);
    assertThat(survivors(3, new Metric(true, 0.01, 0), points)).containsExactly(0, 1);
  }

  @Test
  void aNewcomerBehindTheFrontDoesNotWinByItsRoom() {
    // The last has more room than (4, 6), but lies 0.35 behind the line of the others.
    double[][] points = {{0, 10}, {4, 6}, {10, 0}, {4.6, 5.9}};
    assertThat(survivors(3, Metric.PAPER, points)).containsExactly(0, 2, 3);
    assertThat(survivors(3, new Metric(false, 0, 3), points)).containsExactly(0, 1, 2);
  }

  @Test
  void theCrowdingArchiveKeepsItsEndsAndDropsTheMostCrowded() {
    Archive archive = new CrowdingArchive(4);
    archive.offerAll(
        members(new double[][] {{0, 10}, {1, 9}, {4, 6}, {10, 0}, {7, 3}, {7, 3}, {3, 5}}));
    assertThat(archive.members()).extracting(Member::id).containsExactly(0, 3, 4, 6);
  }
}
