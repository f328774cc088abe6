package org.pisa4j.tests.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.pisa4j.internal.text.Numbers;
import org.pisa4j.tests.bench.speed.Race;

/**
 * {@code ./bench reach}: on the outside suite, how much sooner the default has the hypervolume with
 * which the best peer ends. Both are warm, in this JVM, and evaluate the same code.
 */
final class TimeToFront {
  private static final Ours DEFAULT = Ours.parse("nearest-neighbour");
  private static final int RUNS = Bench.SMOKE ? 1 : Rivals.MOST_RUNS;

  /** From one point at which our run is stopped to the next. */
  private static final double STEP = 1.2;

  /** Both are infinite for a run that ends without that hypervolume. */
  private record Reach(double evaluations, double seconds) {}

  private TimeToFront() {}

  static void run(List<String> arguments) {
    Table table =
        new Table(List.of("Problem", "Best peer", "Its ms", "Our evaluations", "Our ms", "Ratio"));
    List<Double> ratios = new ArrayList<>();
    for (Part part : List.of(Part.OUTSIDE_TUNING, Part.OUTSIDE_HELD_OUT)) {
      for (Task task : part.tasksToRun()) {
        Rivals rivals = Rivals.of(task, part.peers(), RUNS, arguments.contains("--cached"));
        MoeaPeer peer = rivals.peerWith(rivals.best());
        peer.attempt(task, 0);
        DEFAULT.run(task, 0);
        List<Integer> seeds = IntStream.rangeClosed(1, RUNS).boxed().toList();
        double theirs = Score.median(seeds, seed -> Race.time(() -> peer.attempt(task, seed)));
        List<Reach> reaches = seeds.stream().map(seed -> reach(task, seed, rivals)).toList();
        double ours = Score.median(reaches, Reach::seconds);
        ratios.add(theirs / ours);
        table.row(
            List.of(
                rivals.label(task),
                peer.label(),
                shown(1000 * theirs),
                shown(Score.median(reaches, Reach::evaluations)),
                shown(1000 * ours),
                shown(theirs / ours)));
      }
    }
    System.out.println(table);
    System.out.println(
        "The median ratio is "
            + shown(Score.median(ratios, ratio -> ratio))
            + ". It counts as 0 the "
            + ratios.stream().filter(ratio -> ratio == 0).count()
            + " of "
            + ratios.size()
            + " problems on which our median run never gets there.");
  }

  private static Reach reach(Task task, int seed, Rivals rivals) {
    long stop = 0;
    while (stop < task.evaluations()) {
      stop = Math.min(task.evaluations(), Math.max(5L * task.size(), Math.round(stop * STEP)));
      long begun = System.nanoTime();
      double[][] front = DEFAULT.stoppedAfter(stop, task, seed);
      double seconds = (System.nanoTime() - begun) / 1e9;
      if (rivals.scale().score(front).hypervolume() >= rivals.best().hypervolume()) {
        return new Reach(stop, seconds);
      }
    }
    return new Reach(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  private static String shown(double value) {
    return Double.isFinite(value) ? Numbers.rounded(value, 3) : "never";
  }
}
