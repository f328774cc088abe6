package org.pisa4j.tests.bench;

import java.util.ArrayList;
import java.util.List;
import org.pisa4j.internal.text.Numbers;
import org.pisa4j.tests.bench.speed.Race;

/**
 * {@code ./bench reach}: on the outside suite, how much sooner the default has the hypervolume with
 * which the best peer ends. Both are warm, in this JVM, and evaluate the same code. At this budget
 * the default uses no surrogates.
 */
final class TimeToFront {
  private static final Ours DEFAULT = Ours.parse("nearest-neighbour");
  private static final int RUNS = Bench.SMOKE ? 1 : Rivals.MOST_RUNS;

  /** From one point at which our run is stopped to the next. */
  private static final double STEP = 1.2;

  /** Our evaluations and seconds are infinite for a run that ends without that hypervolume. */
  private record Round(double evaluations, double ours, double theirs) {}

  private TimeToFront() {}

  static void run(List<String> arguments) {
    Table table =
        new Table(List.of("Problem", "Best peer", "Its ms", "Our evaluations", "Our ms", "Ratio"));
    List<Double> all = new ArrayList<>();
    StringBuilder summary = new StringBuilder();
    for (Part part : List.of(Part.OUTSIDE_TUNING, Part.OUTSIDE_HELD_OUT)) {
      List<Double> ratios = new ArrayList<>();
      for (Task task : part.tasksToRun()) {
        Rivals rivals = Rivals.of(task, part.peers(), RUNS, arguments.contains("--cached"));
        ratios.add(race(task, rivals, table));
      }
      summary.append(summary(part.title, ratios));
      all.addAll(ratios);
    }
    table.publish("reach");
    System.out.print(summary + summary("Both", all));
  }

  private static String summary(String title, List<Double> ratios) {
    return title
        + ": median ratio "
        + shown(Score.median(ratios, ratio -> ratio))
        + "; 10 or more on "
        + ratios.stream().filter(ratio -> ratio >= 10).count()
        + ", and 0 for never on "
        + ratios.stream().filter(ratio -> ratio == 0).count()
        + " of "
        + ratios.size()
        + "\n";
  }

  /** Adds the task's row, and returns its ratio. Each timed run follows the same run untimed. */
  private static double race(Task task, Rivals rivals, Table table) {
    MoeaPeer peer = rivals.peerWith(rivals.best());
    List<Round> rounds = new ArrayList<>();
    for (int run = 1; run <= RUNS; run++) {
      int seed = run;
      double needed = evaluationsNeeded(task, seed, rivals);
      peer.attempt(task, seed);
      double theirs = Race.time(() -> peer.attempt(task, seed));
      double ours =
          Double.isFinite(needed)
              ? Race.time(() -> DEFAULT.stoppedAfter((long) needed, task, seed))
              : needed;
      rounds.add(new Round(needed, ours, theirs));
    }
    double ours = Score.median(rounds, Round::ours);
    double theirs = Score.median(rounds, Round::theirs);
    table.row(
        List.of(
            rivals.label(task),
            peer.label(),
            shown(1000 * theirs),
            shown(Score.median(rounds, Round::evaluations)),
            shown(1000 * ours),
            shown(theirs / ours)));
    return theirs / ours;
  }

  private static double evaluationsNeeded(Task task, int seed, Rivals rivals) {
    long stop = 0;
    while (stop < task.evaluations()) {
      stop = Math.min(task.evaluations(), Math.max(5L * task.size(), Math.round(stop * STEP)));
      double[][] front = DEFAULT.stoppedAfter(stop, task, seed);
      if (rivals.scale().score(front).hypervolume() >= rivals.best().hypervolume()) {
        return (double) stop;
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  private static String shown(double value) {
    return Double.isFinite(value) ? Numbers.rounded(value, 3) : "never";
  }
}
