package org.pisa4j.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pisa4j.internal.parameters.Selectors;
import org.pisa4j.problem.Constraint;
import org.pisa4j.problem.Fingerprinted;
import org.pisa4j.problem.Objective;
import org.pisa4j.problem.Problem;
import org.pisa4j.problem.Variable;
import org.pisa4j.protocol.BadInputException;

/** Following, ending and feeding a run from Java. */
class SolverControlTest {
  @TempDir Path folder;

  /** The line f1 + f2 = top, where y = 0. Designs fail above a y that may be set. */
  private static class Line implements Problem {
    final AtomicInteger calls = new AtomicInteger();
    double top = 1;
    double sound = 1;

    @Override
    public List<Variable> variables() {
      return List.of(Variable.real("x", 0, 1), Variable.real("y", 0, 1));
    }

    @Override
    public List<Objective> objectives() {
      return List.of(Objective.minimise("f1"), Objective.minimise("f2"));
    }

    @Override
    public List<Constraint> constraints() {
      return List.of(Constraint.atMostZero("f1"));
    }

    @Override
    public double[] evaluate(double[] d) {
      calls.incrementAndGet();
      return new double[] {d[0], d[1] > sound ? Double.NaN : top - d[0] + d[1], d[0] - 0.9};
    }
  }

  private final Line line = new Line();

  private Solver solver() {
    return Solver.of(line).population(10).evaluations(100);
  }

  @Test
  void aJournalRefusesAnotherProblemWithTheSameNamesAndSparesForeignTables() throws IOException {
    Path mine = Files.writeString(folder.resolve("evaluations.csv"), "mine");
    Solver solver = solver().journal(folder.resolve("journal"));
    solver.solve();
    line.top = 100;
    assertThatThrownBy(solver::solve)
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("another problem");
    assertThat(mine).hasContent("mine");
    assertThat(folder.resolve("journal.evaluations.csv"))
        .content()
        .startsWith("x,y,f1,f2,f1 constraint,violation");
  }

  @Test
  void aFingerprintIsComparedInPlaceOfAnEvaluation() {
    class Stated extends Line implements Fingerprinted {
      @Override
      public String fingerprint() {
        return "top " + top;
      }
    }
    Stated stated = new Stated();
    Solver solver = Solver.of(stated).evaluations(100).journal(folder.resolve("journal"));
    solver.solve();
    stated.calls.set(0);
    solver.solve();
    stated.top = 2;
    assertThatThrownBy(solver::solve).hasMessageContaining("'top 1.0' is now 'top 2.0'");
    assertThat(stated.calls).hasValue(0);
  }

  @Test
  void anotherSeedOnOneJournalIsARunOfItsOwn() {
    Solver nsga2 = solver().selector("nsga2");
    nsga2.journal(folder.resolve("journal")).solve();
    assertThat(nsga2.seed(2).journal(folder.resolve("journal")).solve())
        .hasToString(nsga2.seed(2).solve().toString());
  }

  @Test
  void aRunWhoseBudgetWasRaisedKeepsItsResultAfterOtherRunsOnItsJournal() {
    Solver solver = solver().journal(folder.resolve("journal"));
    solver.evaluations(60).solve();
    String raised = solver.solve().toString();
    for (Solver other : List.of(solver.evaluations(60), solver.seed(5))) {
      other.solve();
      assertThat(
              solver
                  .listener(
                      step -> {
                        throw new AssertionError("paid again");
                      })
                  .solve())
          .hasToString(raised);
    }
  }

  @Test
  void aProblemThatFailsOverNineTenthsOfItsSpaceStartsWithAnySeed() {
    line.sound = 0.1;
    for (int seed = 1; seed <= 30; seed++) {
      assertThat(
              solver()
                  .population(4)
                  .set("surrogates", seed == 1 ? "on" : "off")
                  .evaluations(200)
                  .seed(seed)
                  .solve())
          .as("seed %d", seed)
          .isNotEmpty();
    }
    line.sound = -1;
    line.calls.set(0);
    assertThatThrownBy(() -> solver().evaluations(500).solve())
        .hasMessageContainingAll("the first 100 evaluations all failed", "'initial'");
    assertThat(line.calls).hasValue(100);
  }

  @Test
  void aListenerHearsOfEachDesignAndACancelledRunGoesOnToTheSameResult() {
    line.sound = 0.8;
    List<Progress> heard = new ArrayList<>();
    Solver solver = solver().selector("nsga2");
    Solver kept = solver.journal(folder.resolve("journal")).listener(heard::add);
    List<Solution> early = kept.cancelWhen(() -> heard.size() == 7).solve();
    assertThat(heard.stream().map(Progress::evaluations))
        .containsExactly(1L, 2L, 3L, 4L, 5L, 6L, 7L);
    assertThat(early)
        .isNotEmpty()
        .allMatch(
            one ->
                heard.stream().anyMatch(step -> Arrays.equals(step.variables(), one.variables())));
    assertThat(kept.solve()).hasToString(solver.solve().toString());
    assertThat(heard)
        .allMatch(
            step ->
                step.failure().isPresent() == step.variables()[1] > 0.8
                    && step.solution().isPresent() != step.failure().isPresent());
    Solution first = early.get(0);
    double x = first.variables()[0];
    assertThat(first.constraints()).containsExactly(x - 0.9);
    assertThat(first.outputs())
        .containsEntry("f1", x)
        .containsEntry("f1 constraint", x - 0.9)
        .hasSize(3);
  }

  @Test
  void eachSolverHearsOfWhatAnEarlierOneHasHeardAlready() {
    line.sound = 0.5;
    PrintStream err = System.err;
    ByteArrayOutputStream said = new ByteArrayOutputStream();
    System.setErr(new PrintStream(said, true, StandardCharsets.UTF_8));
    try {
      solver().selector("nsga2").solve();
      solver().selector("nsga2").solve();
    } finally {
      System.setErr(err);
    }
    List<String> lines = said.toString(StandardCharsets.UTF_8).lines().toList();
    assertThat(lines)
        .hasSize(2)
        .containsOnly(lines.get(0))
        .allMatch(one -> one.matches("warning: design \\d+ failed.*"));
  }

  @Test
  void aTimeLimitEndsARunThatHasNoOtherEnd() {
    assertThat(solver().evaluations(Long.MAX_VALUE).timeLimit(Duration.ofMillis(500)).solve())
        .isNotEmpty();
  }

  @Test
  void aSelectorMayBeGivenAsAnObject() {
    assertThat(solver().selector(Selectors.CATALOGUE.find("ibea", "")).solve())
        .hasToString(solver().selector("ibea").solve().toString());
  }

  @ParameterizedTest
  @ValueSource(strings = {"nearest-neighbour", "sphere", "epsilon-box", "wasf-ga", "nsga2"})
  void asyncGoesOnPastADesignThatHangsAndSpendsItsBudget(String selector) {
    CountDownLatch others = new CountDownLatch(150);
    AtomicInteger started = new AtomicInteger();
    Line unequal =
        new Line() {
          @Override
          public double[] evaluate(double[] design) {
            if (started.getAndIncrement() == 0) {
              try {
                assertThat(others.await(1, TimeUnit.MINUTES)).isTrue();
              } catch (InterruptedException e) {
                throw new AssertionError(e);
              }
            }
            others.countDown();
            return super.evaluate(design);
          }
        };
    List<Long> counts = new ArrayList<>();
    Solver solver =
        Solver.of(unequal)
            .selector(selector)
            .population(10)
            .threads(16)
            .evaluations(400)
            .set("async", "true")
            .journal(folder.resolve("journal"));
    List<Solution> front = solver.listener(step -> counts.add(step.evaluations())).solve();
    assertThat(counts).hasSizeBetween(200, 400).isSorted().allMatch(count -> count <= 400);
    assertThat(front).hasSizeGreaterThan(4);
    counts.clear();
    assertThat(solver.listener(step -> counts.add(step.evaluations())).solve())
        .hasToString(front.toString());
    assertThat(counts).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"spea2,seed,1", "sphere,preset,paper", "wasf-ga,variant,2A", "nsga2,plain,true"})
  void asyncIsRefusedWhereWholeGenerationsAreNeeded(String selector, String key, String value) {
    assertThatThrownBy(
            () -> solver().selector(selector).set(key, value).set("async", "true").solve())
        .hasMessageContaining("whole generations");
    assertThat(line.calls).hasValue(0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "nearest-neighbour",
        "sphere",
        "epsilon-box",
        "wasf-ga",
        "nsga2",
        "spea2",
        "ibea",
        "rpsga"
      })
  void askAndTellReachTheFrontAndSolveGoesOnFromThere(String selector) {
    Line laboratory = new Line();
    Solver solver =
        SolverTest.quick(solver(), selector).evaluations(300).journal(folder.resolve("journal"));
    Set<String> asked = new HashSet<>();
    try (AskTell lab = solver.askTell()) {
      double[] late = lab.ask(1).get(0);
      for (int round = 0; round < 40; round++) {
        for (double[] design : lab.ask(7)) {
          assertThat(asked.add(Arrays.toString(design))).isTrue();
          lab.tell(design, laboratory.evaluate(design));
        }
      }
      assertThat(lab.pending()).containsExactly(late);
      lab.tell(late);
      lab.tell(late);
      lab.tell(new double[] {0.5, 0}, 0.5, 0.5, -0.4);
      assertThatThrownBy(() -> lab.tell(new double[] {0.5, 0}, 0.5, 0.6, -0.4))
          .isInstanceOf(BadInputException.class);
      assertThat(lab.pending()).isEmpty();
      // A random design has a mean y of 0.5.
      assertThat(
              lab.result().stream().mapToDouble(one -> one.variables()[1]).average().orElseThrow())
          .isLessThan(0.1);
    }
    assertThat(line.calls).hasValue(0);
    solver.solve();
    // A search may have asked for the design that was told unasked. The late one is not in the set.
    asked.add("[0.5, 0.0]");
    assertThat(line.calls.get()).isBetween(1, 300 - asked.size() - 1);
  }

  @Test
  void askingForMoreDesignsThanThereAreGivesEachOnce() {
    Line few =
        new Line() {
          @Override
          public List<Variable> variables() {
            return List.of(Variable.whole("x", 0, 2), Variable.whole("y", 0, 1));
          }
        };
    try (AskTell lab = Solver.of(few).askTell()) {
      assertThat(lab.ask(9).stream().map(Arrays::toString)).hasSize(6).doesNotHaveDuplicates();
      assertThat(lab.ask(1)).isEmpty();
    }
  }
}
