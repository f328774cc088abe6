package org.pisa4j.tests.bench.speed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.pisa4j.indicator.Indicators;
import org.pisa4j.internal.assess.files.FrontFile;
import org.pisa4j.internal.pareto.Fronts;
import org.pisa4j.internal.pareto.Neighbours;
import org.pisa4j.internal.selectors.base.Member;
import org.pisa4j.internal.selectors.nearestneighbour.NeighbourArchive;
import org.pisa4j.protocol.Individual;
import org.pisa4j.tests.support.Place;
import org.pisa4j.tests.support.Running;
import org.pisa4j.tests.support.Tools;

/** Single data structures and algorithms. */
final class Kernels {
  private Kernels() {}

  private static double[][] sphere(int count, int dim, long seed) {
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

  private static void write(Place here, double[][] points) {
    FrontFile.write(
        here.resolve("points.txt"),
        List.of(org.pisa4j.internal.assess.comparison.RunResult.of(1, List.of(points))));
  }

  private static String output(Place here, Path program, String... options) {
    List<String> command = new ArrayList<>(List.of(program.toString()));
    command.addAll(List.of(options));
    command.add("points.txt");
    try (Running running = Running.start(here.path(), command)) {
      return running.await().succeeded().out();
    }
  }

  static void moocore(Place here) throws Exception {
    Path hv = Tools.peer("hv");
    for (int dim = 3; dim <= 5; dim++) {
      double[][] points = sphere(Race.sized((int) Math.pow(10, 8 - dim)), dim, 1);
      double[] reference = DoubleStream.generate(() -> 1.1).limit(dim).toArray();
      write(here, points);
      new Race("Hypervolume of " + points.length + " points in " + dim + " objectives", "moocore")
          .rounds(9, 10)
          .within(
              1.5,
              () -> Race.time(() -> Indicators.exactHypervolume(List.of(points), reference)),
              () -> {
                List<String> lines =
                    output(here, hv, "-v", "-r", "1.1 ".repeat(reference.length).strip())
                        .lines()
                        .toList();
                assertThat(Double.parseDouble(lines.get(lines.size() - 2)))
                    .isCloseTo(
                        Indicators.exactHypervolume(List.of(points), reference), within(1e-9));
                return Double.parseDouble(lines.get(lines.size() - 1).split(" ")[2]);
              });
    }
    Path ndsort = Tools.peer("ndsort");
    Random random = new Random(1);
    double[][] cube =
        Stream.generate(() -> random.doubles(3).toArray())
            .limit(Race.sized(100_000))
            .toArray(double[][]::new);
    write(here, cube);
    // Its sorter tells no time. With nearly every point beyond the reference, hv only reads the
    // file.
    new Race(
            "Sorting " + cube.length + " points in 3 objectives into fronts",
            "moocore, less its reading time")
        .rounds(9, 5)
        .within(
            1.5,
            () -> Race.time(() -> Fronts.ranks(cube)),
            () ->
                Race.time(() -> output(here, ndsort, "-r"))
                    - Race.time(() -> output(here, hv, "-r", "0.2 0.2 0.2")));
  }
}
