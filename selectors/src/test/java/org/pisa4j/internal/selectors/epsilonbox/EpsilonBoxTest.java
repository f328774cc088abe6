package org.pisa4j.internal.selectors.epsilonbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pisa4j.internal.selectors.base.Samples.member;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pisa4j.internal.pareto.Scaling;
import org.pisa4j.internal.selectors.base.Member;
import org.pisa4j.internal.selectors.base.Members;
import org.pisa4j.internal.selectors.base.Samples;
import org.pisa4j.internal.selectors.base.SelectorContract;
import org.pisa4j.internal.selectors.base.ToyProblem;
import org.pisa4j.internal.selectors.base.ToyRun;
import org.pisa4j.protocol.Config;
import org.pisa4j.protocol.Dominance;
import org.pisa4j.protocol.SelectorProvider;

class EpsilonBoxTest extends SelectorContract {
  @Override
  protected SelectorProvider provider() {
    return new EpsilonBoxProvider();
  }

  private static BoxArchive archive(int dim, int boxes) {
    return new BoxArchive(DoubleStream.generate(() -> boxes).limit(dim).toArray(), 1e-6);
  }

  private static String boxes(BoxArchive archive) {
    return archive.members().stream()
        .map(member -> archive.grid().box(member.objectives()))
        .map(box -> (int) box[0] + "," + (int) box[1])
        .collect(Collectors.joining(" "));
  }

  @Test
  void followsTheWorkedExample() {
    BoxArchive archive = archive(2, 4);
    archive.rebuild(List.of(member(0, 8), member(8, 0), member(2.2, 3.9), member(5, 5)));
    assertThat(boxes(archive)).isEqualTo("0,4 4,0 2,2");
    Member central = member(3.1, 2.8);
    archive.store(central);
    List<Member> before = List.copyOf(archive.members());
    assertThat(before).hasSize(3).contains(central);
    Stream.of(member(4.5, 2.5), member(1, 7), member(9, 9)).forEach(archive::store);
    assertThat(archive.members()).isEqualTo(before);
    assertThat(Stream.of(new double[][] {{1, 7}, {9, 9}, {-4, 12}, {-5, -1}}).map(archive::zone))
        .containsExactly(BoxArchive.Zone.values());
    archive.store(member(-4, 12));
    assertThat(boxes(archive)).isEqualTo("2,3 4,0 3,1 0,4");
    archive.store(member(-5, -1));
    assertThat(boxes(archive)).isEqualTo("0,0");
  }

  @Test
  void keepsItsBoundItsAnchorsAndOnePointPerBox() {
    for (int seed = 0; seed < 150; seed++) {
      int dim = 2 + seed % 3;
      BoxArchive archive = archive(dim, 4);
      List<Member> offered = Samples.nearPlane(new Random(seed), 100, dim);
      offered.forEach(archive::store);
      List<Member> members = List.copyOf(archive.members());
      assertThat(members.size()).isBetween(1, (int) Math.pow(5, dim - 1));
      for (Member a : members) {
        assertThat(members)
            .as("seed " + seed)
            .noneMatch(
                b ->
                    a != b
                        && Dominance.covers(
                            archive.grid().box(a.objectives()),
                            archive.grid().box(b.objectives())));
        archive.store(member(a.objectives()));
      }
      assertThat(archive.members()).isEqualTo(members);
      for (int k = 0; k < dim; k++) {
        assertThat(Members.scaling(members, dim).lower(k))
            .isEqualTo(Members.scaling(offered, dim).lower(k));
      }
    }
  }

  @Test
  void sortedBoxesEqualInsertionOneByOne() {
    for (int seed = 0; seed < 150; seed++) {
      double[][] points =
          Members.objectives(Members.front(Samples.nearPlane(new Random(seed), 90, 3)));
      Grid grid = new Grid(Scaling.of(points), new double[] {5, 3, 6}, 1e-6);
      List<Integer> held = new ArrayList<>();
      for (int i = 0; i < points.length; i++) {
        double[] box = grid.box(points[i]);
        double off = grid.offCentre(points[i], box);
        held.removeIf(
            j ->
                Dominance.dominates(box, grid.box(points[j]))
                    || (Arrays.equals(box, grid.box(points[j]))
                        && off < grid.offCentre(points[j], box)));
        if (held.stream().noneMatch(j -> Dominance.covers(grid.box(points[j]), box))) {
          held.add(i);
        }
      }
      assertThat(IntStream.of(grid.holders(points)).boxed())
          .as("seed " + seed)
          .containsExactlyInAnyOrderElementsOf(held);
    }
  }

  @Test
  void adaptsItsBoxesToTheSizeUnlessTheyAreGiven() {
    Config config = new Config(40, 40, 40, 2);
    ToyProblem problem = ToyProblem.dtlz2(2);
    assertThat(new ToyRun(problem, config, true, 4000, 1).finish(create(config))).hasSize(40);
    assertThat(new ToyRun(problem, config, true, 4000, 1).finish(create(config, "boxes", "6")))
        .hasSizeBetween(3, 7);
  }
}
