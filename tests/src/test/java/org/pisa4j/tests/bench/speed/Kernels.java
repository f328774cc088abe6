package org.pisa4j.tests.bench.speed;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.pisa4j.internal.pareto.Neighbours;
import org.pisa4j.internal.selectors.base.Member;
import org.pisa4j.internal.selectors.nearestneighbour.NeighbourArchive;
import org.pisa4j.protocol.Individual;
import org.pisa4j.tests.support.Place;

/** Single data structures and algorithms. */
final class Kernels {
  private Kernels() {}

  static double[][] sphere(int count, int dim, long seed) {
    Random random = new Random(seed);
    return Stream.generate(
            () -> {
              double[] point =
                  DoubleStream.generate(random::nextGaussian).limit(dim).map(Math::abs).toArray();
              double length = Math.sqrt(Neighbours.squaredDistance(point, new double[dim]));
              return DoubleStream.of(point).map(value -> value / length).toArray();
            })
        .limit(count)
        .toArray(double[][]::new);
  }

  static void archive(Place scratch) throws Exception {
    for (int size : new int[] {1000, 10_000}) {
      new Race("An offer to an archive of " + size, "one of " + size / 10)
          .rounds(5, 1)
          .within(10, () -> offer(size), () -> offer(size / 10));
    }
  }

  /** Points of a sphere never dominate each other, so each offer takes the longest way. */
  private static double offer(int capacity) {
    int offers = Race.sized(20_000);
    List<Member> members =
        Stream.of(sphere(capacity + offers, 3, 1))
            .map(point -> new Member(new Individual(0, point), 0))
            .toList();
    NeighbourArchive archive = new NeighbourArchive(capacity, 3);
    members.subList(0, capacity).forEach(archive::offer);
    return Race.time(() -> members.subList(capacity, members.size()).forEach(archive::offer))
        / offers;
  }
}
