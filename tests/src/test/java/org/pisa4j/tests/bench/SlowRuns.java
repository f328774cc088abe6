package org.pisa4j.tests.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.pisa4j.internal.io.CsvText;
import org.pisa4j.internal.io.Digest;
import org.pisa4j.internal.parameters.Selectors;
import org.pisa4j.problem.Objective;
import org.pisa4j.problem.Problem;
import org.pisa4j.problem.Variable;
import org.pisa4j.solve.Solution;
import org.pisa4j.solve.Solver;
import org.pisa4j.tests.support.Place;
import org.pisa4j.tests.support.Running;
import org.pisa4j.tests.support.Tools;

/** What it costs to go on in legs, to keep workers busy, and to work through a journal. */
final class SlowRuns {
  private static final int SEEDS = Bench.SMOKE ? 1 : 3;
  private static final List<String> ASYNC =
      List.of("nearest-neighbour", "sphere", "epsilon-box", "wasf-ga", "nsga2");
  private static final List<Task> SUITE =
      Stream.concat(Part.TUNING.tasks.stream(), Part.HELD_OUT.tasks.stream())
          .limit(Bench.SMOKE ? 1 : 99)
          .toList();

  private final Place place;

  private SlowRuns(Path folder) {
    place = new Place(folder);
  }

  static void run(List<String> parts) throws IOException {
    Path folder = Files.createTempDirectory("pisa4j-bench");
    SlowRuns runs = new SlowRuns(folder);
    Map<String, Supplier<Table>> all = new LinkedHashMap<>();
    all.put("legs", runs::legs);
    all.put("busy", runs::busy);
    all.put("async", runs::async);
    all.put("journal", runs::journal);
    try {
      all.forEach(
          (name, part) -> {
            if (parts.isEmpty() || parts.contains(name)) {
              part.get().publish("slow-" + name);
            }
          });
    } finally {
      FileUtils.deleteQuietly(folder.toFile());
    }
  }

  /** The median hypervolume of some runs over that of others. */
  private static double ratio(
      Task task, IntFunction<List<Solution>> some, IntFunction<List<Solution>> others) {
    List<double[][]> first =
        IntStream.rangeClosed(1, SEEDS).mapToObj(some).map(SlowRuns::points).toList();
    List<double[][]> second =
        IntStream.rangeClosed(1, SEEDS).mapToObj(others).map(SlowRuns::points).toList();
    ScoreScale scale = ScoreScale.of(task, second);
    return Score.median(first, front -> scale.score(front).hypervolume())
        / Score.median(second, front -> scale.score(front).hypervolume());
  }

  private static double[][] points(List<Solution> front) {
    return front.stream().map(Solution::objectives).toArray(double[][]::new);
  }

  /** Problems on which the runs to compare with reach no hypervolume are left out. */
  private static List<String> summary(DoubleStream ratios) {
    List<Double> known = ratios.filter(Double::isFinite).sorted().boxed().toList();
    return known.isEmpty()
        ? List.of("0", "-", "-")
        : List.of("" + known.size(), percent(Score.median(known, x -> x)), percent(known.get(0)));
  }

  private static String percent(double share) {
    return String.format(Locale.ROOT, "%.1f %%", 100 * share);
  }

  /** A selector with a budget, and with its models or else at a population of 100. */
  private record Setting(String selector, int budget, boolean models) {
    Solver solver(Problem problem) {
      Solver solver = Solver.of(problem).selector(selector).evaluations(evaluations());
      return models || selector.equals("nsga2")
          ? solver
          : solver.population(100).set("surrogates", "off");
    }

    int evaluations() {
      return Bench.SMOKE ? 40 : budget;
    }

    List<String> cells() {
      return new ArrayList<>(
          List.of("`" + selector + "`" + (models ? ", with models" : ""), "" + evaluations()));
    }
  }

  private static List<Setting> settings(Setting... all) {
    return Stream.of(all).limit(Bench.SMOKE ? 1 : all.length).toList();
  }

  private Table legs() {
    Table table =
        new Table(List.of("Four legs over one", "Evaluations", "Problems", "Median", "Least"));
    for (Setting setting :
        settings(
            new Setting(Selectors.DEFAULT, 200, true),
            new Setting(Selectors.DEFAULT, 4000, false),
            new Setting("nsga2", 4000, false))) {
      List<String> row = setting.cells();
      row.addAll(
          summary(
              SUITE.stream()
                  .mapToDouble(
                      task ->
                          ratio(
                              task,
                              seed -> inLegs(task, setting, seed, 4),
                              seed -> inLegs(task, setting, seed, 1)))));
      table.row(row);
    }
    return table;
  }

  private List<Solution> inLegs(Task task, Setting setting, int seed, int legs) {
    FileUtils.deleteQuietly(place.resolve("legs").toFile());
    Solver solver =
        setting.solver(task.problem()).seed(seed).journal(place.resolve("legs/journal"));
    List<Solution> front = List.of();
    for (int leg = 1; leg <= legs; leg++) {
      front = solver.evaluations((long) setting.evaluations() * leg / legs).solve();
    }
    return front;
  }

  /** One design in ten takes ten times as long. */
  private record Unequal(Problem problem, long nanos, AtomicLong busy) implements Problem {
    @Override
    public List<Variable> variables() {
      return problem.variables();
    }

    @Override
    public List<Objective> objectives() {
      return problem.objectives();
    }

    @Override
    public boolean slow() {
      return true;
    }

    @Override
    public double[] evaluate(double[] design) {
      long begun = System.nanoTime();
      LockSupport.parkNanos(Digest.of(design).high() % 10 == 0 ? 10 * nanos : nanos);
      busy.addAndGet(System.nanoTime() - begun);
      return problem.evaluate(design);
    }
  }

  private static List<Setting> asyncSettings() {
    return settings(
        Stream.concat(
                Stream.of(new Setting(Selectors.DEFAULT, 300, true)),
                ASYNC.stream().map(name -> new Setting(name, 3000, false)))
            .toArray(Setting[]::new));
  }

  /**
   * The synchronous run has generations of 100, since smaller ones leave workers with no design.
   */
  private Table busy() {
    Table table =
        new Table(List.of("32 workers", "Evaluations", "A design takes", "Busy", "With `--async`"));
    for (Setting setting :
        settings(new Setting(Selectors.DEFAULT, 1500, true), new Setting("nsga2", 1500, false))) {
      long millis = Bench.SMOKE ? 1 : 200;
      List<String> row = setting.cells();
      row.add(millis + " or " + 10 * millis + " ms");
      for (boolean async : List.of(false, true)) {
        AtomicLong busy = new AtomicLong();
        long begun = System.nanoTime();
        Solver solver =
            unequal(
                new Unequal(Task.of("dtlz2").problem(), millis * 1_000_000, busy), setting, async);
        (async || Bench.SMOKE ? solver : solver.population(100)).solve();
        row.add(percent(busy.get() / (32.0 * (System.nanoTime() - begun))));
      }
      table.row(row);
    }
    return table;
  }

  private Table async() {
    Table table =
        new Table(
            List.of("`--async` over synchronous", "Evaluations", "Problems", "Median", "Least"));
    for (Setting setting : asyncSettings()) {
      List<String> row = setting.cells();
      long nanos = setting.models() ? 20_000_000 : 1_000_000;
      row.addAll(
          summary(
              SUITE.stream()
                  .mapToDouble(
                      task ->
                          ratio(
                              task,
                              seed ->
                                  unequal(
                                          new Unequal(task.problem(), nanos, new AtomicLong()),
                                          setting,
                                          true)
                                      .seed(seed)
                                      .solve(),
                              seed ->
                                  unequal(
                                          new Unequal(task.problem(), 0, new AtomicLong()),
                                          setting,
                                          false)
                                      .seed(seed)
                                      .solve()))));
      table.row(row);
    }
    return table;
  }

  private static Solver unequal(Problem problem, Setting setting, boolean async) {
    return setting.solver(problem).threads(32).set("async", "" + async);
  }

  /** Whole commands, from cold, each in a heap of 256 MB. */
  private Table journal() {
    Table table =
        new Table(List.of("Known designs", "`solve` to its first call", "`ask`", "`tell`"));
    String variables =
        IntStream.rangeClosed(1, 10)
            .mapToObj(v -> "{name = 'x" + v + "', lower = 0, upper = 1}")
            .collect(Collectors.joining(", "));
    place.write(
        "p.toml",
        "command = ['sh', '-c', 'touch called; while read x; do echo 9 9; done']\nvariable = ["
            + variables
            + "]\nobjective = [{name = 'f1'}, {name = 'f2'}]");
    for (int known : Bench.SMOKE ? List.of(200) : List.of(1000, 100_000, 1_000_000)) {
      FileUtils.deleteQuietly(place.resolve("run").toFile());
      place.write("old.csv", rows(known, new Random(1)));
      place.write("new.csv", rows(10, new Random(2)));
      seconds("-Xmx4g", "tell --problem p.toml --out run old.csv", () -> false);
      double ask = seconds("-Xmx256m", "ask --problem p.toml --out run --count 10", () -> false);
      double tell =
          seconds(
              known > 100_000 ? "-Xmx1g" : "-Xmx256m",
              "tell --problem p.toml --out run new.csv",
              () -> false);
      FileUtils.deleteQuietly(place.resolve("called").toFile());
      double solve =
          seconds(
              "-Xmx256m",
              "solve --problem p.toml --out run --evaluations " + 2 * known,
              () -> Files.exists(place.resolve("called")));
      table.row(
          Stream.concat(
                  Stream.of("" + known),
                  Stream.of(solve, ask, tell)
                      .map(time -> String.format(Locale.ROOT, "%.1f s", time)))
              .toList());
    }
    return table;
  }

  /** Random designs of ZDT1. */
  private static String rows(int count, Random random) {
    CsvText table = new CsvText();
    IntStream.rangeClosed(1, 10).forEach(v -> table.text("x" + v));
    table.texts("f1", "f2").endRow();
    for (int i = 0; i < count; i++) {
      double[] x = random.doubles(10).toArray();
      double g = 1 + Arrays.stream(x).skip(1).sum();
      table.numbers(x).number(x[0]).number(g - Math.sqrt(x[0] * g)).endRow();
    }
    return table.toString();
  }

  private double seconds(String heap, String line, BooleanSupplier enough) {
    List<String> command =
        new ArrayList<>(List.of(Tools.ROOT.resolve(".build/plain/bin/pisa4j").toString()));
    command.addAll(List.of(line.split(" ")));
    long begun = System.nanoTime();
    try (Running running = Running.start(place.path(), command, Map.of("JAVA_OPTS", heap))) {
      Running.until(line, () -> enough.getAsBoolean() || !running.process().isAlive());
      double seconds = (System.nanoTime() - begun) / 1e9;
      if (!enough.getAsBoolean()) {
        running.await().succeeded();
      }
      return seconds;
    }
  }
}
