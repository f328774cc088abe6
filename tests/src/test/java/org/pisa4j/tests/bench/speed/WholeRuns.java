package org.pisa4j.tests.bench.speed;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.io.FileUtils;
import org.pisa4j.tests.support.Place;
import org.pisa4j.tests.support.Running;
import org.pisa4j.tests.support.Tools;

/** Runs from the start of their processes to their end, in wall time and in CPU time. */
final class WholeRuns {
  private static final int USUAL_GENERATIONS = 250;
  private static final double TICKS_A_SECOND = 100;

  private record Times(double wall, double cpu) {}

  private interface Run {
    Times times() throws IOException;
  }

  private WholeRuns() {}

  static void pair(Place here) throws Exception {
    Tools.peer("dtlz");
    for (String selector : List.of("nsga2", "nearest-neighbour")) {
      String work = "our pair over files, `" + selector + "`";
      compare(here, work, "ETH's DTLZ and NSGA2", selector, false);
    }
  }

  static void monitored(Place here) throws Exception {
    Tools.peer("monitor");
    compare(here, "our pair and monitor, `nsga2`", "ETH's three", "nsga2", true);
  }

  private static void compare(
      Place here, String work, String peer, String selector, boolean monitored) throws Exception {
    int usual = Race.sized(USUAL_GENERATIONS);
    race(
        new Race(usual + " generations of " + work, peer).cold().rounds(5, 0),
        monitored ? Race.NO_TARGET : 10,
        () -> generations(here, true, selector, monitored, usual),
        () -> generations(here, false, "nsga2", monitored, usual));
    int warm = Race.sized(10_000);
    // ETH's programs need no warming, and ours must be timed for longer to be timed as well.
    race(
        new Race(
                "A steady generation of " + work + ", in " + span(warm),
                peer + ", in " + span(usual))
            .rounds(3, 0),
        20,
        () -> steady(here, true, selector, monitored, warm),
        () -> steady(here, false, "nsga2", monitored, usual));
  }

  private static String span(int count) {
    return "generations " + (count + 1) + " to " + 2 * count;
  }

  /** A row of wall times, and one of the same runs' CPU times. */
  private static void race(Race race, double target, Run ours, Run theirs) throws Exception {
    Deque<Double> ourCpu = new ArrayDeque<>();
    Deque<Double> theirCpu = new ArrayDeque<>();
    race.faster(target, () -> wall(ours, ourCpu), () -> wall(theirs, theirCpu));
    race.named("The same in CPU time").within(Race.NO_TARGET, ourCpu::remove, theirCpu::remove);
  }

  private static double wall(Run run, Deque<Double> cpu) throws IOException {
    Times times = run.times();
    cpu.add(times.cpu());
    return times.wall();
  }

  /** A generation's share of what a run of twice as many takes longer, so without start-up. */
  private static Times steady(
      Place here, boolean ours, String selector, boolean monitored, int count) throws IOException {
    Times shorter = generations(here, ours, selector, monitored, count);
    Times longer = generations(here, ours, selector, monitored, 2 * count);
    return new Times(
        (longer.wall() - shorter.wall()) / count, (longer.cpu() - shorter.cpu()) / count);
  }

  private static Times generations(
      Place here, boolean ours, String selector, boolean monitored, int count) throws IOException {
    Processes.prepare(here, 100, monitored ? count + 2 : count);
    here.write(
        "m.txt",
        "seed 1\nnumberOfRuns 1\nnumberOfGenerations "
            + count
            + "\noutputType online\noutputSet 0\ndebug 0\n");
    return timed(
        all -> {
          all.add(Processes.start(here, ours, "variator", "v.txt v_"));
          all.add(Processes.start(here, ours, selector, monitored ? "s.txt s_" : "s.txt v_"));
          if (monitored) {
            all.add(Processes.start(here, ours, "monitor", "v.txt v_ s.txt s_ m.txt mon"));
          }
        });
  }

  static void solve(Place here) throws Exception {
    new Race("`solve --problem dtlz2` as processes", "`--in-process`")
        .cold()
        .rounds(9, 1)
        .within(2, () -> solve(here, "").wall(), () -> solve(here, " --in-process").wall());
  }

  private static Times solve(Place here, String flags) throws IOException {
    FileUtils.deleteQuietly(here.resolve("out").toFile());
    return timed(
        all -> all.add(here.start(Processes.LAUNCHER, "solve --problem dtlz2 --out out" + flags)));
  }

  /** Until all the processes that are started into a list have ended. */
  private static Times timed(Consumer<List<Running>> starter) throws IOException {
    List<Running> all = new ArrayList<>();
    double before = cpuOfEndedChildren();
    try {
      double wall =
          Race.time(
              () -> {
                starter.accept(all);
                all.forEach(one -> one.await().succeeded());
              });
      return new Times(wall, cpuOfEndedChildren() - before);
    } finally {
      all.forEach(Running::close);
    }
  }

  private static double cpuOfEndedChildren() throws IOException {
    Path stat = Path.of("/proc/self/stat");
    assumeTrue(Files.exists(stat), "CPU times need Linux");
    String[] fields = Files.readString(stat).replaceFirst(".*\\) ", "").split(" ");
    return (Long.parseLong(fields[13]) + Long.parseLong(fields[14])) / TICKS_A_SECOND;
  }
}
