package org.pisa4j.solve;

import java.util.Arrays;

/** One design of a result. Immutable. */
public final class Solution {
  private final double[] variables;
  private final double[] objectives;

  Solution(double[] variables, double[] objectives) {
    this.variables = variables;
    this.objectives = objectives;
  }

  /** A copy of its variables, in the problem's order. */
  public double[] variables() {
    return variables.clone();
  }

  /** A copy of its objectives, in the problem's order, units and sense. */
  public double[] objectives() {
    return objectives.clone();
  }

  @Override
  public String toString() {
    return Arrays.toString(variables) + " -> " + Arrays.toString(objectives);
  }
}
