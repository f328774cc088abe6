package org.pisa4j.internal.variators.variation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.random.Rng;
import org.pisa4j.internal.text.Notices;
import org.pisa4j.internal.variators.files.DesignTable;
import org.pisa4j.problem.Variable;
import org.pisa4j.protocol.Parameter;
import org.pisa4j.protocol.Settings;

/** The first population: a user's starting designs, and random ones for the rest. */
public record FirstSample(boolean latin, @Nullable Path initial) {
  private static final Parameter<String> SAMPLING =
      Parameter.choice(
              "sampling",
              List.of("uniform", "latin-hypercube"),
              "how the first population is drawn")
          .orElse("uniform");
  public static final Parameter<Path> INITIAL =
      Parameter.file("initial", "CSV file of starting designs, such as an earlier front.csv");
  public static final List<Parameter<?>> KEYS = List.of(SAMPLING, INITIAL);

  public static FirstSample of(Settings settings) {
    return new FirstSample(
        !settings.get(SAMPLING).equals("uniform"), settings.find(INITIAL).orElse(null));
  }

  /** The rows of the {@link #INITIAL} file, or none. */
  public List<double[]> given(List<Variable> variables) {
    return initial == null ? List.of() : DesignTable.read(initial, variables);
  }

  public List<double[]> draw(List<Variable> variables, int count, Rng rng) {
    List<double[]> designs = new ArrayList<>(thin(given(variables), count));
    double[][] drawn = new double[count - designs.size()][variables.size()];

    for (int v = 0; v < variables.size(); v++) {
      Variable variable = variables.get(v);
      double lowest = Variation.lowest(variable);
      int[] strata = rng.permutation(latin ? drawn.length : 0);
      for (int i = 0; i < drawn.length; i++) {
        double share = latin ? (strata[i] + rng.nextDouble()) / drawn.length : rng.nextDouble();
        drawn[i][v] = variable.nearest(lowest + share * (Variation.highest(variable) - lowest));
      }
    }
    designs.addAll(Arrays.asList(drawn));
    return designs;
  }

  /** Evenly spaced rows, since a front is sorted and its first rows are all alike. */
  private static List<double[]> thin(List<double[]> rows, int count) {
    if (rows.size() <= count) {
      return rows;
    }
    Notices.warn(
        "'initial' holds "
            + rows.size()
            + " designs and the first population "
            + count
            + ", so evenly spaced rows are taken");
    List<double[]> taken = new ArrayList<>();
    for (long i = 0; i < count; i++) {
      taken.add(rows.get((int) (i * (rows.size() - 1) / Math.max(1, count - 1))));
    }
    return taken;
  }
}
