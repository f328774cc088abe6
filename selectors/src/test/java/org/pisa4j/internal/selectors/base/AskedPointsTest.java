package org.pisa4j.internal.selectors.base;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pisa4j.internal.details.Details;
import org.pisa4j.protocol.Individual;

class AskedPointsTest {
  private final AskedPoints asked = new AskedPoints();
  private final Proposals<String> labels = new Proposals<>();

  /** All points are equal, so nothing but their numbers can tell them apart. */
  private void ask(int offspring, String... names) {
    List<double[]> points = Stream.of(names).map(name -> new double[] {0.5}).toList();
    IntStream.range(0, names.length).forEach(i -> labels.note(points.get(i), names[i]));
    asked.note(points, offspring);
  }

  private List<String> turn(int count, Long... points) {
    List<Member> newcomers =
        IntStream.range(0, count)
            .mapToObj(i -> new Member(new Individual(i, new double[] {0}), i))
            .toList();
    asked.assign(newcomers, new Details(true, 0, List.of(), List.of(), List.of(), List.of(points)));
    return labels.settle(newcomers, "-");
  }

  @Test
  void pointsFollowTheOffspringAndALastTurnMayBeCutShort() {
    ask(2, "a", "b", "c");
    assertThat(turn(4)).containsExactly("-", "-", "a", "b");
  }

  @Test
  void pointsThatEndOutOfOrderAreKnownByTheirNumbers() {
    ask(0, "a", "b", "c");
    assertThat(turn(2, 2L, -1L)).containsExactly("c", "-");
    ask(0, "d", "e");
    assertThat(turn(3, 4L, 0L, 0L)).containsExactly("e", "a", "-");
  }
}
