package org.pisa4j.tests.bench.speed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pisa4j.indicator.Indicators;
import org.pisa4j.internal.assess.files.FrontFile;
import org.pisa4j.internal.assess.runs.RunResult;
import org.pisa4j.tests.support.Place;
import org.pisa4j.tests.support.Running;
import org.pisa4j.tests.support.Tools;

/**
 * Hypervolume beside moocore's program. For a warm time it gets a file that repeats the points,
 * since the first set also pays for fresh memory and empty caches.
 */
final class Moocore {
  private static final int COPIES = 5;
  private static final String ONCE = "once.txt";
  private static final String REPEATED = "repeated.txt";

  private Moocore() {}

  static void race(Place here) throws Exception {
    for (int dim = 3; dim <= 5; dim++) {
      hypervolume(here, Kernels.sphere(Race.sized((int) Math.pow(10, 8 - dim)), dim, 1));
    }
  }

  private static void hypervolume(Place here, double[][] points) throws Exception {
    Path hv = Tools.peer("hv");
    int dim = points[0].length;
    double[] reference = DoubleStream.generate(() -> 1.1).limit(dim).toArray();
    String bound = "1.1 ".repeat(dim).strip();
    double volume = Indicators.exactHypervolume(List.of(points), reference);
    write(here, points);
    new Race("Hypervolume of " + points.length + " points in " + dim + " objectives", "moocore")
        .rounds(9, 10)
        .within(
            1.5,
            () -> Race.time(() -> Indicators.exactHypervolume(List.of(points), reference)),
            () -> {
              List<String> lines = output(here, hv, "-v", "-r", bound, REPEATED).lines().toList();
              assertThat(Double.parseDouble(lines.get(lines.size() - 2)))
                  .isCloseTo(volume, within(1e-9));
              return Double.parseDouble(lines.get(lines.size() - 1).split(" ")[2]);
            });
    String[] ours = {"indicator", "hv", "--reference-point", bound.replace(' ', ','), ONCE};
    new Race("The same as a whole command, from a file", "moocore's `hv`")
        .cold()
        .within(
            Race.NO_TARGET,
            () -> Race.time(() -> output(here, Processes.LAUNCHER, ours)),
            () -> Race.time(() -> output(here, hv, "-r", bound, ONCE)));
  }

  private static void write(Place here, double[][] points) {
    List<RunResult> copies =
        IntStream.rangeClosed(1, COPIES)
            .mapToObj(run -> RunResult.of(run, List.of(points)))
            .toList();
    FrontFile.write(here.resolve(ONCE), copies.subList(0, 1));
    FrontFile.write(here.resolve(REPEATED), copies);
  }

  private static String output(Place here, Path program, String... arguments) {
    List<String> command = new ArrayList<>(List.of(program.toString()));
    command.addAll(List.of(arguments));
    try (Running running = Running.start(here.path(), command)) {
      return running.await().succeeded().out();
    }
  }
}
