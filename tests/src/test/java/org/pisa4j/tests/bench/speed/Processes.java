package org.pisa4j.tests.bench.speed;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pisa4j.internal.monitor.relay.Loop;
import org.pisa4j.internal.process.Jvm;
import org.pisa4j.internal.variators.run.ProblemVariator;
import org.pisa4j.internal.wire.Pace;
import org.pisa4j.internal.wire.RemoteSelector;
import org.pisa4j.protocol.Config;
import org.pisa4j.protocol.Selection;
import org.pisa4j.protocol.Selector;
import org.pisa4j.protocol.Settings;
import org.pisa4j.protocol.Variator;
import org.pisa4j.tests.support.Place;
import org.pisa4j.tests.support.Running;
import org.pisa4j.tests.support.Tools;

/** Whole processes, started as users start them, beside ETH's. */
final class Processes {
  static final Path LAUNCHER = Tools.ROOT.resolve(".build/plain/bin/pisa4j");

  private Processes() {}

  /** A file that ETH's variator and ours both read. */
  static void prepare(Place here, int population, int generations) {
    for (String base : List.of("v_", "s_")) {
      here.cfg(base, population, 3);
      here.write(base + "sta", "7");
    }
    here.write("s.txt", "seed 1\ntournament 2\n");
    here.write(
        "v.txt",
        """
        problem DTLZ2
        seed 1
        number_decision_variables 12
        maxgen %d
        outputfile out.txt
        individual_mutation_probability 1
        individual_recombination_probability 1
        variable_mutation_probability 0.083
        variable_swap_probability 0.5
        variable_recombination_probability 0.5
        eta_mutation 20
        eta_recombination 20
        use_symmetric_recombination 1
        """
            .formatted(generations));
  }

  /** A role is "variator", "monitor", or a selector's name. */
  static Running start(Place here, boolean ours, String role, String arguments) {
    if (ours) {
      return here.start(
          LAUNCHER,
          (role.matches("variator|monitor") ? "" : "selector ") + role + " " + arguments + " 0.01");
    }
    return here.start(Tools.peer(role.equals("variator") ? "dtlz" : role), arguments + " 0.01");
  }

  /** From Linux's scheduler, whose count is finer than the usual hundredth of a second. */
  private static double cpuSeconds(Running process) throws IOException {
    File[] threads = new File("/proc/" + process.process().pid() + "/task").listFiles();
    assumeTrue(threads != null, "CPU times need Linux");
    double nanos = 0;
    for (File thread : threads) {
      nanos += Long.parseLong(Files.readString(thread.toPath().resolve("schedstat")).split(" ")[0]);
    }
    return nanos / 1e9;
  }

  static void idle(Place here) throws Exception {
    Tools.peer("nsga2");
    new Race("CPU for each second of waiting, poll 0.01", "ETH's NSGA2")
        .rounds(3, 0)
        .within(2, () -> waiting(here, true), () -> waiting(here, false));
  }

  private static double waiting(Place here, boolean ours) throws Exception {
    prepare(here, 100, 1);
    int millis = Race.sized(10_000);
    try (Running selector = start(here, ours, "nsga2", "s.txt s_")) {
      Thread.sleep(ours ? millis : millis / 10);
      double before = cpuSeconds(selector);
      Thread.sleep(millis);
      return (cpuSeconds(selector) - before) * 1000 / millis;
    }
  }

  /** The least that a Java program can be. */
  static final class Empty {
    public static void main(String[] args) {}
  }

  static void start(Place here) throws Exception {
    prepare(here, 100, 1);
    Random random = new Random(1);
    String first =
        IntStream.range(0, 100)
            .mapToObj(
                id ->
                    id
                        + " "
                        + random.nextDouble()
                        + " "
                        + random.nextDouble()
                        + " "
                        + random.nextDouble()
                        + " \n")
            .collect(Collectors.joining("", "400\n", "END"));
    List<String> empty =
        List.of(
            Jvm.executable(),
            "-cp",
            Tools.ROOT.resolve("tests/target/quick/test-classes").toString(),
            Empty.class.getName());
    for (String selector : List.of("nsga2", "nearest-neighbour")) {
      new Race("From start to first answer, `" + selector + "`", "an empty Java program")
          .cold()
          .rounds(15, 2)
          .within(
              3,
              () -> {
                here.write("s_ini", first);
                here.write("s_sta", "1");
                long begun = System.nanoTime();
                try (Running process = start(here, true, selector, "s.txt s_")) {
                  while (!here.read("s_sta").startsWith("2") && process.process().isAlive()) {
                    LockSupport.parkNanos(500_000);
                  }
                  return (System.nanoTime() - begun) / 1e9;
                }
              },
              () -> {
                long begun = System.nanoTime();
                try (Running process = Running.start(here.path(), empty)) {
                  process.process().waitFor();
                  return (System.nanoTime() - begun) / 1e9;
                }
              });
    }
  }

  static void step(Place here) throws Exception {
    for (String selector : List.of("nsga2", "spea2", "ibea")) {
      Tools.peer(selector);
      new Race(
              "A step of `" + selector + "` at 1000, files included",
              "ETH's CPU time, with its start")
          .rounds(3, 0)
          .faster(4, () -> step(here, true, selector), () -> step(here, false, selector));
    }
  }

  /**
   * Both get the first 30 generations from one variator. Ours has served runs before, and is timed
   * by the clock.
   */
  private static double step(Place here, boolean ours, String name) throws IOException {
    int turns = Race.sized(30);
    Config config = new Config(1000, 1000, 1000, 3);
    prepare(here, 1000, 1);
    here.write(
        "s.txt",
        "seed 1\ntournament 2\n"
            + (name.equals("ibea") ? "indicator 0\nkappa 0.05\nrho 1.1\n" : ""));
    double[] spent = new double[1];
    try (RemoteSelector remote =
            new RemoteSelector(here.resolve("s_").toString(), new Pace(0.01, 60), () -> {});
        Running process = start(here, ours, name, "s.txt s_")) {
      for (int run = 0; run < (ours ? Race.sized(5) : 1); run++) {
        spent[0] = 0;
        try (Selector selector = remote.begin(config);
            Variator variator = ProblemVariator.open(config, Settings.NONE)) {
          new Loop(config, 1000L * turns, true)
              .run(
                  variator,
                  newcomers -> {
                    long begun = System.nanoTime();
                    Selection selection = selector.select(newcomers);
                    spent[0] += (System.nanoTime() - begun) / 1e9;
                    return selection;
                  },
                  (used, newcomers, selection) -> {});
        }
      }
      return (ours ? spent[0] : cpuSeconds(process)) / turns;
    }
  }
}
