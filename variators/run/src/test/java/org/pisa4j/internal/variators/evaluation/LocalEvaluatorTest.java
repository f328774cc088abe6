package org.pisa4j.internal.variators.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pisa4j.internal.variators.values.Outcome;
import org.pisa4j.problem.Objective;
import org.pisa4j.problem.Problem;
import org.pisa4j.problem.Variable;

@Timeout(60)
class LocalEvaluatorTest {
  private static final class Identity implements Problem {
    @Override
    public List<Variable> variables() {
      return List.of(new Variable("x", "", 0, 100, false));
    }

    @Override
    public List<Objective> objectives() {
      return List.of(new Objective("f", "", false, 0, 1e9));
    }

    @Override
    public double[] evaluate(double[] design) {
      return design;
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 8})
  void aListenerMayWaitForThoseInFlightProbeAndStopTheRest(int threads) {
    List<Integer> asked = new ArrayList<>();
    Map<Integer, Double> values = new ConcurrentHashMap<>();
    Semaphore ended = new Semaphore(0);
    try (Evaluator evaluator = new LocalEvaluator(new Identity(), threads)) {
      evaluator.evaluate(
          IntStream.range(0, 50).mapToObj(n -> new double[] {n}).toList(),
          new Evaluator.Listener() {
            @Override
            public boolean starting(int index) {
              asked.add(index);
              if (index == 10) {
                ended.acquireUninterruptibly(10);
                assertThat(evaluator.probe(new double[] {3})).isInstanceOf(Outcome.Evaluated.class);
              }
              return index < 20;
            }

            @Override
            public void ended(int index, Outcome outcome) {
              values.put(index, ((Outcome.Evaluated) outcome).objectives()[0]);
              ended.release();
            }
          });
    }
    assertThat(asked).isEqualTo(IntStream.rangeClosed(0, 20).boxed().toList());
    assertThat(values).hasSize(20).allSatisfy((n, value) -> assertThat(value).isEqualTo(n * 1.0));
  }
}
