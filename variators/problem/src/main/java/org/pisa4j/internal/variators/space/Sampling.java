package org.pisa4j.internal.variators.space;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pisa4j.internal.random.Rng;
import org.pisa4j.problem.Variable;

/** Random points within some variables' bounds. */
public final class Sampling {
  private Sampling() {}

  /** One point, drawn with no regard to others. */
  public static double[] uniform(List<Variable> variables, Rng rng) {
    return draw(variables, 1, false, rng).get(0);
  }

  /** Independent points, or a Latin hypercube. */
  public static List<double[]> draw(List<Variable> variables, int count, boolean latin, Rng rng) {
    double[][] drawn = new double[count][variables.size()];
    for (int v = 0; v < variables.size(); v++) {
      Variable variable = variables.get(v);
      double lowest = lowest(variable);
      int[] strata = rng.permutation(latin ? count : 0);
      for (int i = 0; i < count; i++) {
        double share = latin ? (strata[i] + rng.nextDouble()) / count : rng.nextDouble();
        drawn[i][v] = variable.nearest(lowest + share * (highest(variable) - lowest));
      }
    }
    return new ArrayList<>(Arrays.asList(drawn));
  }

  /** The end values of a whole variable get as wide a share as the others. */
  public static double lowest(Variable variable) {
    return variable.integer() ? variable.lower() - 0.5 : variable.lower();
  }

  public static double highest(Variable variable) {
    return variable.integer() ? variable.upper() + 0.5 : variable.upper();
  }
}
