package org.pisa4j.internal.variators.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.pisa4j.internal.variators.history.Toys.designs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pisa4j.internal.details.Crediting;
import org.pisa4j.internal.variators.definition.ProblemChoice;
import org.pisa4j.internal.variators.evaluation.RunEvaluator;
import org.pisa4j.internal.variators.journal.Call;
import org.pisa4j.internal.variators.journal.HandedOut;
import org.pisa4j.internal.variators.legs.LegSettings;
import org.pisa4j.internal.variators.values.Outcome;
import org.pisa4j.internal.variators.values.Scored;
import org.pisa4j.protocol.BadInputException;
import org.pisa4j.protocol.Settings;

class RunHistoryTest {
  private final Toys.Curve curve = new Toys.Curve();
  @TempDir Path folder;

  private JournalHistory open() {
    return curve.open(folder.resolve("journal"));
  }

  private void end(RunHistory history, Call call) {
    history.end(call, Outcome.of(curve, curve.evaluate(call.design()), ""), 1);
  }

  private static long number(RunHistory history, double x) {
    return history.find(new double[] {x}).number();
  }

  @Test
  void designsAreNumberedAsTheyBeginWhateverTheOrderInWhichTheyEnd() {
    for (RunHistory history : List.of(new RunHistory(curve, true), open())) {
      try (history) {
        Call first = history.begin(new double[] {7}, 0);
        end(history, history.begin(new double[] {3}, 1));
        assertThat(history.find(first.design())).isNull();
        end(history, first);
        assertThat(List.of(number(history, 7), number(history, 3))).containsExactly(1L, 2L);
      }
    }
  }

  /** Any calls may be in flight at a kill, and the replay begins those again in their order. */
  @Test
  void noKillChangesANumber() throws IOException {
    for (int seed = 0; seed < 30; seed++) {
      Random random = new Random(seed);
      FileUtils.cleanDirectory(folder.toFile());
      for (int life = 0; life <= 3; life++) {
        try (JournalHistory history = open()) {
          List<Call> begun = new ArrayList<>();
          for (int x = 1; x <= 12; x++) {
            if (history.find(new double[] {x}) == null) {
              begun.add(history.begin(new double[] {x}, x - 1));
            }
          }
          Collections.shuffle(begun, random);
          begun
              .subList(0, life == 3 ? begun.size() : begun.size() / 2)
              .forEach(call -> end(history, call));
        }
      }
      try (JournalHistory history = open()) {
        IntStream.rangeClosed(1, 12).forEach(x -> assertThat(number(history, x)).isEqualTo(x));
      }
    }
  }

  @Test
  void aDesignKeepsItsNumberFromBeingHandedOutThroughAFailureToItsValues() {
    try (JournalHistory history = open()) {
      end(history, history.begin(new double[] {1}, 0));
      history.handOut(new double[] {2}, new Crediting.Origin(1, "swarm"));
      end(history, history.begin(new double[] {3}, 1));
    }
    try (JournalHistory history = open()) {
      assertThat(history.pending())
          .singleElement()
          .returns(2, HandedOut::number)
          .returns(new Crediting.Origin(1, "swarm"), HandedOut::origin);
      history.tell(
          new double[] {2}, 0, call -> call.ended(new Outcome.Failed("cracked", ""), Double.NaN));
      assertThat(number(history, 2)).isEqualTo(2);
      end(history, history.begin(new double[] {2}, 3));
      assertThat(history.pending()).isEmpty();
    }
    assertThat(folder.resolve("evaluations.csv"))
        .hasContent("x,f,g,violation,failure,design\n1,1,99,0,,1\n3,3,97,0,,3\n2,2,98,0,,2\n");
  }

  @Test
  void failuresAreHeldBackUntilSomethingSucceedsAndKeepTheirKinds() {
    Outcome.Failed defect =
        new Outcome.Failed(Outcome.Failed.Kind.DEFECT, "no such module", "", "");
    for (boolean succeeds : List.of(false, true)) {
      try (JournalHistory history = open()) {
        assertThat(history.find(new double[] {1})).isNull();
        history.end(history.begin(new double[] {1}, 0), defect, 1);
        if (succeeds) {
          end(history, history.begin(new double[] {2}, 1));
        }
      }
    }
    try (JournalHistory history = open()) {
      assertThat(history.find(new double[] {1}))
          .returns(1L, Scored::number)
          .returns(defect, Scored::outcome);
    }
  }

  @Test
  void anEditLeavesOutTheDesignsBeyondTheNewBoundsAndCountsThem() {
    try (JournalHistory history = open();
        RunEvaluator evaluator = curve.evaluator(history, 1)) {
      evaluator.evaluate(designs(10, 90, 20), 0);
    }
    curve.upper = 50;
    try (JournalHistory history = open()) {
      List<Long> usable = new ArrayList<>();
      history.recall(
          true,
          new KnownDesigns(curve.objectives(), 9, Toys.legs(9).monitor()),
          one -> usable.add(one.number()));
      assertThat(usable).containsExactly(1L, 3L);
      assertThat(history.counts())
          .returns(3L, RunCounts::evaluations)
          .returns(1L, RunCounts::unusable);
    }
  }

  @Test
  void anotherProblemIsRefusedAndNothingIsWritten() throws IOException {
    try (JournalHistory history = open()) {
      end(history, history.begin(new double[] {1}, 0));
    }
    byte[] before = Files.readAllBytes(folder.resolve("journal"));
    curve.upper = 50;
    LegSettings unconfirmed =
        new LegSettings("", "", 9, false, false, false, Toys.legs(9).monitor());
    assertThatThrownBy(
            () ->
                JournalHistory.open(
                    folder.resolve("journal"),
                    new ProblemChoice(curve, Settings.NONE),
                    curve,
                    unconfirmed,
                    JournalHistory.Evaluated.HERE))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("'variable x real 0 to 100' is now 'variable x real 0 to 50'");
    assertThat(folder.resolve("journal")).hasBinaryContent(before);
  }

  @Test
  void aDesignHoldsACallForEachOfItsConditionsUnderOneNumber() {
    double[] design = {5};
    try (JournalHistory history = open()) {
      for (String conditions : List.of("case side", "", "case down", "case side")) {
        end(history, history.begin(design, 0).under(conditions));
      }
    }
    try (JournalHistory history = open()) {
      assertThat(history.calls(design))
          .allMatch(call -> call.number() == 1)
          .extracting(Call::conditions)
          .containsExactly("", "case down", "case side");
      assertThat(history.begin(new double[] {6}, 1).number()).isEqualTo(2);
    }
    assertThat(folder.resolve("evaluations.csv")).content().hasLineCount(2);
  }
}
