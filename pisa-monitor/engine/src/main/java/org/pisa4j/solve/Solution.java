package org.pisa4j.solve;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pisa4j.internal.variators.results.Front;
import org.pisa4j.internal.variators.values.ColumnNames;
import org.pisa4j.internal.variators.values.Outcome;
import org.pisa4j.problem.Problem;

/** One evaluated design. Immutable. */
public final class Solution {
  private final Problem problem;
  private final double[] variables;
  private final Outcome.Evaluated values;

  Solution(Problem problem, double[] variables, Outcome.Evaluated values) {
    this.problem = problem;
    this.variables = variables;
    this.values = values;
  }

  static List<Solution> of(Problem problem, Front front) {
    return front.members().stream()
        .map(member -> new Solution(problem, member.variables(), member.values()))
        .toList();
  }

  /** A copy of its variables, in the problem's order. A choice is its index. */
  public double[] variables() {
    return variables.clone();
  }

  /** A copy of its objectives, in the problem's order, units and sense. */
  public double[] objectives() {
    return values.objectives().clone();
  }

  /** A copy of its constraints' values, in the problem's order. */
  public double[] constraints() {
    return values.constraints().clone();
  }

  /** Whether it meets all constraints, as every design of a result does. */
  public boolean feasible() {
    return values.violation() == 0;
  }

  /** All that the problem answered, in order and under the headings of {@code evaluations.csv}. */
  public Map<String, Double> outputs() {
    List<String> names = ColumnNames.ofValues(problem);
    double[] answer = values.values();
    Map<String, Double> outputs = new LinkedHashMap<>();
    for (int i = 0; i < answer.length; i++) {
      outputs.put(names.get(i), answer[i]);
    }
    return Collections.unmodifiableMap(outputs);
  }

  @Override
  public String toString() {
    return Arrays.toString(variables) + " -> " + Arrays.toString(values.objectives());
  }
}
