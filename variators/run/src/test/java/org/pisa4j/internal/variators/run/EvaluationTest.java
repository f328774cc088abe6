package org.pisa4j.internal.variators.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pisa4j.internal.io.AtomicFiles;
import org.pisa4j.internal.variators.legs.Briefing;
import org.pisa4j.problem.Constraint;
import org.pisa4j.problem.EvaluationException;
import org.pisa4j.problem.Fingerprinted;
import org.pisa4j.problem.Objective;
import org.pisa4j.problem.Problem;
import org.pisa4j.problem.ProblemProvider;
import org.pisa4j.problem.Variable;
import org.pisa4j.protocol.BadInputException;
import org.pisa4j.protocol.Config;
import org.pisa4j.protocol.Parameter;
import org.pisa4j.protocol.Request;
import org.pisa4j.protocol.RunException;
import org.pisa4j.protocol.Selection;
import org.pisa4j.protocol.Settings;

/** A variator's evaluations, beside a selector that asks for given points. */
class EvaluationTest {
  private final Model model = new Model();
  private Path temporary;
  private Path folder;
  private Settings settings;

  private static final class Model implements Problem, ProblemProvider, Fingerprinted {
    final Queue<Double> calls = new ConcurrentLinkedQueue<>();
    DoubleUnaryOperator function = x -> x == 3 ? fail() : x * x;

    @Override
    public String name() {
      return "square";
    }

    @Override
    public String description() {
      return "";
    }

    @Override
    public List<Parameter<?>> parameters() {
      return List.of(Parameter.integer("mesh", 1, 9, "").orElse(1));
    }

    @Override
    public Problem create(Settings settings) {
      return this;
    }

    @Override
    public List<Variable> variables() {
      return List.of(Variable.real("x", 0, 100));
    }

    @Override
    public List<Objective> objectives() {
      return List.of(Objective.minimise("f"));
    }

    @Override
    public List<Constraint> constraints() {
      return List.of(Constraint.atMostZero("F"));
    }

    @Override
    public String fingerprint() {
      return "1";
    }

    @Override
    public boolean slow() {
      return true;
    }

    @Override
    public double[] evaluate(double[] design) {
      calls.add(design[0]);
      return new double[] {function.applyAsDouble(design[0]), design[0] - 2};
    }
  }

  private static double fail() {
    throw new EvaluationException("=mesh, broken");
  }

  @BeforeEach
  void keepAJournal(@TempDir Path temporary) {
    folder = temporary.resolve("new");
    settings = Settings.of(Map.of("journal", folder + "/journal", "threads", "1", "seed", "1"));
    this.temporary = temporary;
  }

  /** Runs the turns, of which the first is the starting designs, and returns the warnings. */
  private String run(double[]... turns) {
    model.calls.clear();
    PrintStream err = System.err;
    ByteArrayOutputStream said = new ByteArrayOutputStream();
    System.setErr(new PrintStream(said, true, UTF_8));
    Path initial = temporary.resolve("initial.csv");
    AtomicFiles.write(
        initial,
        DoubleStream.of(turns[0])
            .mapToObj(x -> x + "\n")
            .collect(Collectors.joining("", "x\n", "")));
    VariatorConfiguration configuration =
        VariatorConfiguration.of(
            model,
            new Config(turns[0].length, 1, 1, 1),
            settings.with("initial", initial.toString(), ""),
            Briefing.of(settings, Briefing.Use.AS_IT_FITS));
    try (ProblemVariator variator = new ProblemVariator(configuration, model, RunControl.NONE)) {
      int[] archive = {variator.initialize().individuals().get(0).id()};
      for (double[] turn : Arrays.copyOfRange(turns, 1, turns.length)) {
        List<double[]> points = DoubleStream.of(turn).mapToObj(x -> new double[] {x}).toList();
        Selection asking =
            new Selection(new int[0], archive, new Request(true, 0, archive, points));
        assertThat(variator.vary(asking).orElseThrow().individuals()).hasSize(turn.length);
      }
    } finally {
      System.setErr(err);
    }
    return said.toString(UTF_8);
  }

  private static double[] turn(double... designs) {
    return designs;
  }

  private static double[] upTo(int count) {
    return IntStream.range(0, count).asDoubleStream().toArray();
  }

  @Test
  void noDesignIsEvaluatedTwiceWithinATurnARunOrAJournal() {
    run(turn(3, 1, 1, 4), turn(4, 3, 2));
    assertThat(model.calls).containsExactly(3.0, 1.0, 4.0, 2.0);
    assertThat(run(turn(3, 1, 1, 4), turn(4, 3, 2), turn(5))).doesNotContain("diverges");
    assertThat(model.calls).containsExactly(5.0);
  }

  @Test
  void aSlowProblemHasACacheWithoutAJournal() {
    settings = Settings.NONE;
    run(turn(1, 1, 3), turn(3, 1));
    assertThat(model.calls).containsExactlyInAnyOrder(1.0, 3.0);
  }

  @Test
  void theTablesListEachDesignOnceInTheOrderAsked() {
    run(turn(5));
    settings = settings.with("threads", "4", "").with("seed", "2", "");
    model.function =
        x -> {
          LockSupport.parkNanos((long) (x * 5e6));
          return x == 3 ? fail() : x * x;
        };
    assertThat(run(turn(4, 3, 1, 1), turn(4, 0.5))).contains("design 3 failed", "failures.csv");
    assertThat(folder.resolve("evaluations.csv"))
        .hasContent(
            """
            x,f,F constraint,violation,failure,design
            5,25,3,3,,1
            4,16,2,2,,2
            3,,,,"'=mesh, broken",3
            1,1,-1,0,,4
            0.5,0.25,-1.5,0,,5
            """);
    assertThat(folder.resolve("failures.csv"))
        .hasContent("x,cause,design\n3,\"'=mesh, broken\",3\n");
  }

  @Test
  void retryFailedGivesFailuresAnotherTryAndTheNewOutcomeStays() {
    run(turn(1, 3), turn(4));
    model.function = x -> x * x;
    settings = settings.with("retry_failed", "true", "");
    assertThat(run(turn(1, 3), turn(6))).isEmpty();
    assertThat(model.calls).containsExactly(3.0, 6.0);
    settings = settings.with("retry_failed", "false", "");
    assertThat(run(turn(1, 3), turn(6))).isEmpty();
    assertThat(model.calls).isEmpty();
    assertThat(folder.resolve("failures.csv")).hasContent("x,cause,design\n");
  }

  @Test
  void stopsAfterTheFirstOnesFailAndHoldsNoneAgainstTheMendedModel() {
    settings = settings.with("first_failures", "10", "");
    model.function = x -> fail();
    assertThatThrownBy(() -> run(upTo(4), Arrays.copyOfRange(upTo(50), 4, 50)))
        .isInstanceOf(RunException.class)
        .hasMessageContainingAll("the first 10 evaluations all failed", "mesh, broken");
    assertThat(model.calls).hasSize(10);
    assertThat(folder.resolve("failures.csv")).content().hasLineCount(11);
    model.function = x -> x;
    assertThat(run(upTo(12))).isEmpty();
    assertThat(model.calls).hasSize(12);
  }

  @Test
  void quickFailuresThatOvertakeASlowSuccessDoNotStopTheRun() {
    settings =
        settings
            .with("threads", "2", "")
            .with("first_failures", "10", "")
            .with("outage_failures", "0", "");
    model.function =
        x -> {
          while (x == 0 && model.calls.size() < 30) {
            LockSupport.parkNanos(1_000_000);
          }
          return x == 0 ? 0 : fail();
        };
    run(upTo(30));
    assertThat(model.calls).hasSize(30);
    run(upTo(30));
    assertThat(model.calls).isEmpty();
  }

  @Test
  void aReplayThatDivergesIsToldOnceAndGoesOnFromTheJournal() {
    run(turn(1, 2), turn(4, 5), turn(6));
    assertThat(run(turn(1, 2), turn(5, 7), turn(8)))
        .containsOnlyOnce("diverges")
        .contains("after 2 evaluations");
    assertThat(model.calls).containsExactly(8.0);
  }

  @Test
  void anotherBudgetOrSeedIsNoDivergence() {
    run(turn(1, 2));
    settings = settings.with("evaluations", "500", "");
    assertThat(run(turn(1, 2), turn(2, 4))).isEmpty();
    assertThat(model.calls).containsExactly(4.0);
  }

  @Test
  void aChangedKeyOfTheProblemIsRefusedBeforeTheTablesAreTouched() {
    run(turn(1));
    settings = settings.with("mesh", "2", "");
    assertThatThrownBy(() -> run(turn(2)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("'mesh = 1' is now 'mesh = 2'");
    assertThat(folder.resolve("evaluations.csv")).content().hasLineCount(2);
  }

  @Test
  void whatEndedBeforeAFaultIsKept() {
    model.function = x -> 1 / (int) (x - 2);
    assertThatThrownBy(() -> run(upTo(5))).isInstanceOf(ArithmeticException.class);
    model.function = x -> x;
    run(upTo(5));
    assertThat(model.calls).containsExactly(2.0, 3.0, 4.0);
  }

  @Test
  void sixteenThreadsHoldSixteenDesignsAtOnce() {
    CyclicBarrier all = new CyclicBarrier(16);
    model.function =
        x -> {
          try {
            return all.await(1, TimeUnit.MINUTES);
          } catch (Exception e) {
            throw new AssertionError(e);
          }
        };
    settings = settings.with("threads", "16", "");
    run(upTo(48));
    assertThat(model.calls).hasSize(48);
  }

  @Test
  void sparkWithoutItsModuleIsRefusedBeforeAnythingIsWritten() {
    settings = settings.with("spark", "local[2]", "run.txt:3");
    assertThatThrownBy(() -> run(turn(1)))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("run.txt:3: 'spark' needs the Spark module");
    assertThat(folder).doesNotExist();
  }
}
