package org.pisa4j.internal.monitor.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class BudgetsTest {
  @Test
  void unequalBudgetsAndEarlyEndsAreNamedAndAPartGenerationIsNot() {
    Budgets budgets = new Budgets();
    for (String problem : List.of("p", "q")) {
      budgets.add(problem, "a", 6000, new double[] {6000});
      budgets.add(problem, "b", 300, new double[] {300});
    }
    budgets.add("early", "a", 300, new double[] {300});
    budgets.add("early", "b", 300, new double[] {20, 40, 300});
    budgets.add("fair", "a", 300, new double[] {300});
    budgets.add("fair", "b", 300, new double[] {290});
    budgets.add("fair", "crashed", 9, new double[0]);

    assertThat(budgets.provisos())
        .containsExactly(
            "On p and q the budgets are not equal: a 6000, b 300 evaluations.",
            "On early the evaluations spent are not equal: a 300, b 40 at the median.");
  }
}
