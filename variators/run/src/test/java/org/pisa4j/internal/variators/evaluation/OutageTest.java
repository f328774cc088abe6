package org.pisa4j.internal.variators.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.pisa4j.internal.variators.history.Toys.designs;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pisa4j.internal.variators.history.JournalHistory;
import org.pisa4j.internal.variators.history.Toys;
import org.pisa4j.protocol.RunException;

class OutageTest {
  private static final double[] TWELVE = IntStream.rangeClosed(11, 22).asDoubleStream().toArray();

  private final Toys.Curve curve = new Toys.Curve();
  private final List<Double> calls = new ArrayList<>();
  @TempDir Path folder;

  /** Evaluates the design 1, and then some while only those up to a limit succeed. */
  private void run(double soundUpTo, double... xs) {
    try (JournalHistory history = curve.open(folder.resolve("journal"));
        RunEvaluator evaluator = curve.evaluator(history, 1)) {
      curve.function = x -> x;
      evaluator.evaluate(designs(1), 0);
      curve.function =
          x -> {
            calls.add(x);
            return x <= soundUpTo ? x : Toys.fail();
          };
      evaluator.evaluate(designs(xs), 1);
      evaluator.requireNoLateOutage();
    }
  }

  @Test
  void tenFailuresAndAFailedProbeStopTheRunAndBlameNoDesign() {
    assertThatThrownBy(() -> run(0, TWELVE))
        .isInstanceOf(RunException.class)
        .hasMessageStartingWith(
            "10 designs failed in a row, and then design 1, which had succeeded before: no licence");
    assertThat(calls).hasSize(11).endsWith(20.0, 1.0);
    assertThat(folder.resolve("failures.csv")).content().hasLineCount(1);
    run(100, TWELVE);
    assertThat(folder.resolve("evaluations.csv"))
        .content()
        .contains("\n11,11,11,0,,2\n")
        .endsWith("\n22,22,22,0,,13\n");
  }

  @Test
  void aProbeThatSucceedsLeavesTheBlameWithTheDesigns() {
    run(1, TWELVE);
    assertThat(calls).hasSize(13).containsOnlyOnce(1.0);
    assertThat(folder.resolve("failures.csv")).content().hasLineCount(13);
  }

  @Test
  void threeFailuresAndNoSuccessInAProcessAreProbedButTwoAreNot() {
    run(100);
    run(0, 11, 12);
    assertThat(calls).containsExactly(11.0, 12.0);
    assertThatThrownBy(() -> run(0, 13, 14, 15))
        .hasMessageStartingWith("3 designs failed in a row");
  }

  @Test
  void failuresInARowAddUpOverProcesses() {
    run(100);
    for (int x = 11; x < 19; x += 2) {
      run(0, x, x + 1);
    }
    assertThatThrownBy(() -> run(0, 19, 20)).hasMessageContaining("failed in a row");
    assertThat(folder.resolve("failures.csv")).content().hasLineCount(1);
  }
}
