package org.pisa4j.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pisa4j.internal.io.CsvText;
import org.pisa4j.internal.io.TextFiles;
import org.pisa4j.internal.text.Limits;
import org.pisa4j.internal.text.Numbers;
import org.pisa4j.problem.Constraint;
import org.pisa4j.problem.EvaluationException;
import org.pisa4j.problem.Fingerprinted;
import org.pisa4j.problem.Objective;
import org.pisa4j.problem.Problem;
import org.pisa4j.problem.Variable;
import org.pisa4j.protocol.RunException;

/** Seeded sequences of what users do to one journal. */
class GoingOnTest {
  private static final List<String> SELECTORS =
      List.of(
          "nearest-neighbour",
          "sphere",
          "epsilon-box",
          "wasf-ga",
          "nsga2",
          "spea2",
          "ibea",
          "rpsga",
          "nsga3",
          "moead",
          "sms-emoa",
          "gde3",
          "nearest-neighbour preset=paper",
          "sphere preset=paper",
          "epsilon-box preset=paper",
          "wasf-ga variant=3A",
          "nsga2 plain=true");

  private static final int POPULATION = 8;

  /** One design in ten fails until it is mended. */
  private static final class Simulator implements Problem, Fingerprinted {
    final List<List<Double>> calls = new ArrayList<>();
    double upper = 1;
    double limit;
    boolean mended;
    int licences = Integer.MAX_VALUE;
    Runnable beforeCall = () -> {};

    @Override
    public List<Variable> variables() {
      return List.of(
          Variable.real("x", 0, upper), Variable.real("y", 0, 1), Variable.whole("n", 0, 9));
    }

    @Override
    public List<Objective> objectives() {
      return List.of(
          Objective.minimise("cost").withWorst(9),
          Objective.maximise("gain").withOffset(3).withWorst(9));
    }

    @Override
    public List<Constraint> constraints() {
      return List.of(new Constraint("reach", Constraint.Relation.AT_MOST_ZERO, limit));
    }

    @Override
    public String fingerprint() {
      return "1";
    }

    static double[] values(double[] d) {
      return new double[] {d[0], Math.sqrt(d[0]) - d[1] * d[1] - d[2] / 50, 0.3 - d[0] - d[1]};
    }

    static boolean isFragile(double x) {
      return (long) (x * 1e6) % 10 == 3;
    }

    @Override
    public double[] evaluate(double[] design) {
      beforeCall.run();
      if (licences-- <= 0) {
        throw new EvaluationException("no licence");
      }
      calls.add(Arrays.stream(design).boxed().toList());
      if (!mended && isFragile(design[0])) {
        throw new EvaluationException("diverged");
      }
      return values(design);
    }
  }

  private static final class Killed extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private final Simulator simulator = new Simulator();
  private Path journal;
  private String selector;
  private int budget = 48;

  @BeforeEach
  void keepAJournal(@TempDir Path folder) {
    journal = folder.resolve("journal");
  }

  private Solver solver() {
    String[] words = selector.split("[ =]");
    Solver solver =
        Solver.of(simulator)
            .selector(words[0])
            .population(POPULATION)
            .size(POPULATION)
            .evaluations(budget)
            .journal(journal)
            .set("continue", "true");
    // Surrogates on every seed's many legs would take minutes.
    if (budget > 100 && selector.matches("nearest-neighbour|sphere|epsilon-box|wasf-ga")) {
      solver = solver.set("surrogates", "off");
    }
    return words.length == 1 ? solver : solver.set(words[1], words[2]);
  }

  static IntStream seeds() {
    return IntStream.range(0, 2 * SELECTORS.size());
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void nothingIsPaidTwiceNoValueIsWrongAndNoFrontIsWorse(int seed) throws IOException {
    Random random = new Random(seed);
    selector = SELECTORS.get(seed % SELECTORS.size());
    List<Solution> front = solver().solve();
    for (int step = 0; step < 8; step++) {
      String action =
          List.of(
                  "repeat",
                  "raise",
                  "kill",
                  "outage",
                  "bound",
                  "limit",
                  "selector",
                  "retry",
                  "tell")
              .get(random.nextInt(9));
      int before = simulator.calls.size();
      long raise =
          List.of("repeat", "retry").contains(action) ? 0 : POPULATION * (4L + random.nextInt(3));
      budget += (int) raise;
      switch (action) {
        case "bound" -> simulator.upper = 0.5 + random.nextDouble();
        case "limit" -> simulator.limit = random.nextDouble() / 4;
        case "selector" -> selector = SELECTORS.get(random.nextInt(SELECTORS.size()));
        case "kill" -> kill(random.nextInt(POPULATION), random.nextBoolean());
        case "outage" -> loseTheLicence(random.nextInt(4));
        case "tell" -> askAndTell(1 + random.nextInt(POPULATION));
        default -> {}
      }
      List<Solution> next = action.equals("retry") ? retry() : solver().solve();
      String where = "seed " + seed + ", step " + step + ", " + action + ", " + selector;
      if (raise > 0 || action.equals("repeat")) {
        // A plain run leaves the rest of a generation to the next leg, and an outage repeats
        // failures.
        assertThat(simulator.calls.size() - before)
            .as(where)
            .isLessThanOrEqualTo(raise == 0 ? 0 : (int) raise + POPULATION);
      }
      requireTrueTables(where);
      assertThat(next)
          .as(where)
          .allMatch(one -> one.feasible() && one.variables()[0] <= simulator.upper);
      assertThat(next)
          .as(where)
          .allMatch(
              one ->
                  Arrays.equals(
                      one.objectives(), Arrays.copyOf(Simulator.values(one.variables()), 2)));
      if (!List.of("bound", "limit").contains(action)) {
        for (Solution old : front) {
          assertThat(next)
              .as(where)
              .anyMatch(
                  one ->
                      one.objectives()[0] <= old.objectives()[0]
                          && one.objectives()[1] >= old.objectives()[1]);
        }
      }
      front = next;
    }
  }

  /** Puts the journal back as it was at that call, which is all that a kill would leave. */
  private void kill(int calls, boolean swapsSelector) throws IOException {
    AtomicInteger left = new AtomicInteger(calls);
    AtomicLong length = new AtomicLong();
    simulator.beforeCall =
        () -> {
          if (left.getAndDecrement() == 0) {
            length.set(journal.toFile().length());
            throw new Killed();
          }
        };
    assertThatThrownBy(() -> solver().solve()).isInstanceOf(Killed.class);
    Files.write(journal, Arrays.copyOf(Files.readAllBytes(journal), (int) length.get()));
    selector =
        swapsSelector
            ? SELECTORS.get((SELECTORS.indexOf(selector) + 1) % SELECTORS.size())
            : selector;
  }

  private void askAndTell(int count) {
    try (AskTell lab = solver().askTell()) {
      for (double[] design : lab.ask(count)) {
        simulator.calls.add(Arrays.stream(design).boxed().toList());
        lab.tell(design, Simulator.values(design));
      }
    }
  }

  private void loseTheLicence(int calls) {
    simulator.licences = calls;
    assertThatThrownBy(() -> solver().solve())
        .isInstanceOf(RunException.class)
        .hasMessageContaining("no licence");
    simulator.licences = Integer.MAX_VALUE;
    // Failures just before an outage cannot be told from it.
    simulator.calls.removeIf(
        call ->
            !simulator.mended
                && Simulator.isFragile(call.get(0))
                && !table().contains(call.get(0) + ","));
  }

  private List<Solution> retry() {
    String failures = read("failures.csv");
    simulator.calls.removeIf(
        call -> call.get(0) <= simulator.upper && failures.contains("\n" + row(call)));
    simulator.mended = true;
    List<Solution> front = solver().set("retry_failed", "true").solve();
    assertThat(read("failures.csv").lines().skip(1))
        .allMatch(line -> Double.parseDouble(line.split(",")[0]) > simulator.upper);
    return front;
  }

  private static String row(List<Double> design) {
    return design.stream().map(Numbers::plain).collect(Collectors.joining(",", "", ","));
  }

  private String table() {
    return read("evaluations.csv");
  }

  private String read(String name) {
    return TextFiles.read(journal.resolveSibling(name), Limits.DATA_BYTES);
  }

  private void requireTrueTables(String where) {
    assertThat(simulator.calls).as(where).doesNotHaveDuplicates();
    assertThat(table())
        .as(where)
        .doesNotContain("no licence")
        .hasLineCount(1 + simulator.calls.size());
    assertThat(table().lines().map(line -> line.substring(line.lastIndexOf(','))))
        .as(where)
        .doesNotHaveDuplicates();
    List<double[]> usable = new ArrayList<>();
    for (String line :
        table().lines().skip(1).filter(line -> !line.contains("diverged")).toList()) {
      double[] row = Stream.of(line.split(",+")).mapToDouble(Double::parseDouble).toArray();
      assertThat(Arrays.copyOfRange(row, 3, 6))
          .as(where)
          .containsExactly(Simulator.values(row), within(0.0));
      assertThat(row[6] == 0).as(where).isEqualTo(row[5] <= simulator.limit);
      if (row[6] == 0 && row[0] <= simulator.upper) {
        row[6] = row[7];
        usable.add(Arrays.copyOf(row, 7));
      }
    }
    List<String> best =
        usable.stream()
            .filter(
                a ->
                    usable.stream()
                        .noneMatch(
                            b -> b[3] <= a[3] && b[4] >= a[4] && (b[3] < a[3] || b[4] > a[4])))
            .map(row -> new CsvText().numbers(row).toString())
            .toList();
    assertThat(read("nondominated.csv").lines().skip(1))
        .as(where)
        .containsExactlyInAnyOrderElementsOf(best);
  }

  @ParameterizedTest
  @ValueSource(strings = {"nearest-neighbour", "sphere", "epsilon-box", "wasf-ga"})
  void noDesignOfADefaultPresetsFrontIsDominatedByTheJournal(String name) {
    selector = name;
    budget = 400;
    List<Solution> front = solver().solve();
    assertThat(front).hasSizeBetween(3, POPULATION);
    front.forEach(
        one ->
            assertThat(read("nondominated.csv"))
                .contains("\n" + new CsvText().numbers(one.variables()) + ","));
  }

  @Test
  void eachLegOfAMethodThatSamplesDrawsNewDesigns() {
    selector = "nearest-neighbour preset=paper";
    for (int leg = 0; leg < 6; leg++, budget += 40) {
      int before = simulator.calls.size();
      solver().solve();
      assertThat(simulator.calls.size() - before).as("leg %d", leg).isGreaterThan(15);
    }
  }

  @Test
  void aRetryThatIsStoppedAndRepeatedTriesEachFailureOnce() {
    selector = "nsga2";
    solver().evaluations(200).solve();
    long failures = read("failures.csv").lines().count() - 1;
    for (int stop = 1; stop <= 3; stop++) {
      int calls = simulator.calls.size();
      solver()
          .evaluations(900)
          .set("retry_failed", "true")
          .cancelWhen(() -> simulator.calls.size() > calls + failures + 20)
          .solve();
    }
    List<List<Double>> failing =
        simulator.calls.stream().filter(call -> Simulator.isFragile(call.get(0))).toList();
    assertThat(failing.size() - Set.copyOf(failing).size()).isPositive().isEqualTo(failures);
  }

  @Test
  void stopsAndToldRowsKeepAFrontInItsRegionOfInterest() {
    selector = "wasf-ga reference=0.4,0.7";
    budget = 600;
    ToDoubleFunction<List<Solution>> width =
        front -> front.get(front.size() - 1).objectives()[0] - front.get(0).objectives()[0];
    solver().cancelWhen(() -> simulator.calls.size() > 3).solve();
    assertThat(width.applyAsDouble(solver().solve())).isLessThan(0.3);
    try (AskTell lab = solver().askTell()) {
      lab.tell(new double[] {1, 0, 0}, Simulator.values(new double[] {1, 0, 0}));
      assertThat(width.applyAsDouble(lab.result())).isLessThan(0.3);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"nearest-neighbour", "nsga2", "wasf-ga variant=3A"})
  void afterAnOutageTheRunEndsAsIfThereHadBeenNone(String name) throws IOException {
    selector = name;
    budget = 96;
    String calm = solver().solve() + table();
    FileUtils.cleanDirectory(journal.getParent().toFile());
    loseTheLicence(28);
    assertThat(solver().solve() + table()).isEqualTo(calm);
  }
}
