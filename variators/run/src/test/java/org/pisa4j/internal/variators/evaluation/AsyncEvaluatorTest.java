package org.pisa4j.internal.variators.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.pisa4j.internal.variators.history.Toys.designs;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.pisa4j.internal.variators.history.RunHistory;
import org.pisa4j.internal.variators.history.Toys;
import org.pisa4j.internal.variators.values.Scored;

@Timeout(60)
class AsyncEvaluatorTest {
  private final Toys.Curve curve = new Toys.Curve();
  private final RunHistory history = new RunHistory(curve, true);
  private final Queue<Double> calls = new ConcurrentLinkedQueue<>();
  private final CompletableFuture<Double> released = new CompletableFuture<>();
  private final AtomicInteger next = new AtomicInteger(50);

  /** The design 1 runs until it is released, and 13 breaks the problem's code. */
  @BeforeEach
  void holdTheFirstDesign() {
    curve.function =
        x -> {
          calls.add(x);
          return x == 1 ? released.join() : 1 / (int) (x - 13);
        };
  }

  private double[] more() {
    return new double[] {next.getAndIncrement()};
  }

  private static List<Double> xs(List<Scored> designs) {
    return designs.stream().map(one -> one.design()[0]).toList();
  }

  @Test
  void aLongDesignStaysOutWhileOthersReturnAndTheBudgetIsSpentExactly() {
    try (RunEvaluator run = curve.evaluator(history, 2);
        AsyncEvaluator async = new AsyncEvaluator(run, 0, 9)) {
      List<Scored> ended = new ArrayList<>(async.evaluate(designs(1, 2), this::more, 3));
      assertThat(xs(ended)).startsWith(2.0, 50.0, 51.0).doesNotContain(1.0);
      assertThat(async.pending()).anyMatch(design -> design[0] == 1);
      released.complete(0.0);
      while (ended.size() < 9) {
        ended.addAll(async.evaluate(List.of(), this::more, 1));
      }
      assertThat(calls).hasSize(9).containsExactlyInAnyOrderElementsOf(xs(ended));
      assertThat(ended.stream().map(Scored::number))
          .containsExactlyInAnyOrder(1L, 2L, 3L, 4L, 5L, 6L, 7L, 8L, 9L);
      assertThat(async.pending()).isEmpty();
    }
  }

  @Test
  void aDesignThatIsAskedForWhileItRunsIsCalledOnceAndCountsTwice() {
    DoubleUnaryOperator held = curve.function;
    curve.function = x -> x == 2 && released.complete(0.0) ? 0 : held.applyAsDouble(x);
    try (RunEvaluator run = curve.evaluator(history, 2);
        AsyncEvaluator async = new AsyncEvaluator(run, 0, 3)) {
      assertThat(xs(async.evaluate(designs(1, 1, 2), this::more, 3)))
          .containsExactlyInAnyOrder(1.0, 1.0, 2.0);
      assertThat(calls).containsExactly(1.0);
    }
  }

  @Test
  void aFaultEndsTheRunOnlyOnceThoseInFlightAreStored() {
    DoubleUnaryOperator held = curve.function;
    curve.function =
        x -> {
          if (x == 13) {
            released.completeOnTimeout(0.0, 100, TimeUnit.MILLISECONDS);
          }
          return held.applyAsDouble(x);
        };
    try (RunEvaluator run = curve.evaluator(history, 2);
        AsyncEvaluator async = new AsyncEvaluator(run, 0, 2)) {
      assertThatThrownBy(() -> async.evaluate(designs(1, 13), this::more, 2))
          .isInstanceOf(ArithmeticException.class);
      assertThat(history.find(new double[] {1})).isNotNull();
    }
  }
}
