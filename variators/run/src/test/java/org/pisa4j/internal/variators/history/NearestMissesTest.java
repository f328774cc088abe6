package org.pisa4j.internal.variators.history;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pisa4j.internal.variators.values.Outcome;
import org.pisa4j.problem.Constraint;
import org.pisa4j.problem.Objective;
import org.pisa4j.problem.Problem;
import org.pisa4j.problem.Variable;

class NearestMissesTest {
  private static final Problem PROBLEM =
      new Problem() {
        @Override
        public List<Variable> variables() {
          return List.of(Variable.real("x", 0, 1));
        }

        @Override
        public List<Objective> objectives() {
          return List.of(Objective.minimise("f"));
        }

        @Override
        public List<Constraint> constraints() {
          return List.of(Constraint.atMostZero("stress"), Constraint.atLeastZero("gap"));
        }

        @Override
        public double[] evaluate(double[] design) {
          throw new AssertionError();
        }
      };

  private static String explain(double[]... answers) {
    NearestMisses misses = new NearestMisses();
    for (double[] answer : answers) {
      misses.add(PROBLEM, (Outcome.Evaluated) Outcome.of(PROBLEM, answer, ""));
    }
    return misses.explain(PROBLEM);
  }

  @Test
  void namesTheConstraintsThatNoDesignMet() {
    assertThat(explain(new double[] {0, 3, 1}, new double[] {0, 0.5, -4}))
        .isEqualTo("the least violation was 3. No design met 'stress' (at best 0.5 off)");
  }

  @Test
  void namesWhatTheNearestDesignBreaksWhereEachWasMet() {
    assertThat(explain(new double[] {0, 3, 1}, new double[] {0, -1, -2}))
        .endsWith("not all at once; the nearest design breaks 'gap' by 2");
  }
}
