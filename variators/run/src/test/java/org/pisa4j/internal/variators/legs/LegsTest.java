package org.pisa4j.internal.variators.legs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pisa4j.internal.variators.definition.ProblemFacts;
import org.pisa4j.internal.variators.journal.Leg;
import org.pisa4j.internal.variators.journal.Standing;
import org.pisa4j.internal.variators.legs.Decision.Step;

/** The table in docs/resuming.md, row by row, and the cases that the page gives below it. */
class LegsTest {
  private static final List<String> PROBLEM =
      List.of("variable x real 0 to 1", "objective f min offset 0 worst 9");

  /** A run of 100 evaluations that was stopped after 60, and the same command again. */
  private static final class Case {
    Leg.Kind kind = Leg.Kind.FIRST;
    boolean finished;
    List<String> problem = PROBLEM;
    String seed = "1";
    long budget = 100;
    boolean confirmed;
    boolean retryFailed;
    boolean async;

    private static RunIdentity identity(List<String> problem, String seed) {
      return new RunIdentity(problem, "nsga2", new TreeMap<>(Map.of("seed", seed)));
    }

    Standing journal() {
      return new Standing(
          new ProblemFacts(PROBLEM),
          new Leg(kind, "seed1", 100, 0, 9, ""),
          false,
          60,
          2,
          finished ? 100 : 60,
          !problem.equals(PROBLEM),
          finished,
          false,
          false,
          Set.of());
    }

    LegSettings settings(Briefing.Use use) {
      return new LegSettings(
          "",
          "1 - -",
          budget,
          confirmed,
          retryFailed,
          async,
          new Briefing("seed" + seed, "", 9, 0, "", false, false, 0, use, null));
    }

    /** As {@code solve} asks: for the folder, and if that leaves work to do, for the journal. */
    Decision inAFolder() {
      RunIdentity wanted = identity(problem, seed);
      LegSettings settings = settings(Briefing.Use.GO_ON);
      Decision first =
          Legs.decide(
              new Recorded(identity(PROBLEM, "1"), 100, finished, true, 2),
              Standing.NONE,
              wanted,
              settings);
      return first.refuses() || first.step() == Step.FINISHED
          ? first
          : Legs.decide(null, journal(), wanted, settings);
    }

    Decision withoutAFolder(Briefing.Use use) {
      return Legs.decide(null, journal(), RunIdentity.of(problem), settings(use));
    }
  }

  private static final Map<String, Consumer<Case>> ROWS =
      Map.ofEntries(
          Map.entry("Go on after", run -> {}),
          Map.entry("See a finished", run -> run.finished = true),
          Map.entry("Spend more", run -> run.budget = 150),
          Map.entry("Take back", run -> run.budget = 80),
          Map.entry("Try the failed", run -> run.retryFailed = true),
          Map.entry("Change the selector", run -> run.seed = "2"),
          Map.entry(
              "Change bounds",
              run -> run.problem = List.of("variable x real 0 to 2", PROBLEM.get(1))),
          Map.entry(
              "Add, drop or rename",
              run -> run.problem = List.of("variable y real 0 to 1", PROBLEM.get(1))),
          Map.entry("Add results", run -> run.kind = Leg.Kind.TOLD),
          Map.entry("Switch `--async`", run -> run.async = true),
          Map.entry("Change `--threads`", run -> {}));

  static Stream<String> rows() throws IOException {
    return Files.readAllLines(Path.of(System.getProperty("pisa4j.root"), "docs", "resuming.md"))
        .stream()
        .filter(line -> line.startsWith("| "))
        .skip(1);
  }

  private static String verdict(Decision decision) {
    return switch (decision.step()) {
      case INCOMPATIBLE -> "Refused";
      case FINISHED -> "Nothing";
      case RETRY -> "Retry";
      case FROM_SEED -> decision.leg() == null ? "Replay" : "Own run";
      case FROM_KNOWN -> decision.leg() == null ? "Replay" : "New leg";
      default -> decision.step().name();
    };
  }

  @ParameterizedTest
  @MethodSource("rows")
  void theManualsTableHolds(String row) {
    String[] cells = row.split(" ?\\| ?", -1);
    Case run = new Case();
    ROWS.get(ROWS.keySet().stream().filter(cells[1]::startsWith).findAny().orElseThrow())
        .accept(run);
    assertThat(run.inAFolder().step() == Step.UNCONFIRMED)
        .isEqualTo(cells[2].contains("--continue"));
    run.confirmed = true;
    assertThat(cells[3]).startsWith("**" + verdict(run.inAFolder()));
  }

  @Test
  void aLaterLegStartsFromWhatIsSpentAndASpentBudgetMayNotFall() {
    Case run = new Case();
    run.finished = true;
    run.budget = 150;
    assertThat(run.inAFolder().leg()).isEqualTo(new Leg(Leg.Kind.LATER, "seed1", 150, 100, 9, ""));
    run.budget = 80;
    assertThat(run.inAFolder().reason())
        .isEqualTo("a budget of 100, which may rise but not fall to 80");
  }

  @Test
  void withoutAFolderAnotherSeedOrAShorterBudgetIsARunOfItsOwnUnlessConfirmed() {
    for (Consumer<Case> change :
        List.<Consumer<Case>>of(run -> run.seed = "2", run -> run.budget = 50)) {
      Case run = new Case();
      change.accept(run);
      assertThat(verdict(run.withoutAFolder(Briefing.Use.AS_IT_FITS))).isEqualTo("Own run");
      run.confirmed = true;
      assertThat(verdict(run.withoutAFolder(Briefing.Use.AS_IT_FITS))).isEqualTo("New leg");
    }
  }

  @Test
  void aMonitorThatExpectsEveryGenerationGetsThemFromTheSeed() {
    Case run = new Case();
    run.kind = Leg.Kind.LATER;
    assertThat(verdict(run.withoutAFolder(Briefing.Use.AS_IT_FITS))).isEqualTo("Replay");
    assertThat(verdict(run.withoutAFolder(Briefing.Use.FROM_SEED))).isEqualTo("Own run");
  }

  @Test
  void aRunFromItsSeedIsNotExtendedWithMoreDesignsThanItsBudget() {
    Case run = new Case();
    run.budget = 32;
    // It was made again with 24 evaluations, and the journal has those of both runs.
    Standing journal =
        new Standing(
            new ProblemFacts(PROBLEM),
            new Leg(Leg.Kind.FIRST, "seed1", 24, 0, 9, ""),
            false,
            47,
            0,
            47,
            false,
            true,
            false,
            false,
            Set.of());
    assertThat(
            verdict(
                Legs.decide(
                    null, journal, RunIdentity.of(PROBLEM), run.settings(Briefing.Use.AS_IT_FITS))))
        .isEqualTo("Own run");
  }
}
