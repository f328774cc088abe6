package org.pisa4j.internal.variators.values;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.pisa4j.internal.variators.traits.Derived;
import org.pisa4j.problem.Problem;

/** The headings under which tables hold a problem's designs. */
public final class ColumnNames {
  /** The headings of two columns that a run adds; see {@link #added}. */
  public static final String NUMBER = "design";

  public static final String VERSION = "model_version";

  private ColumnNames() {}

  /** The heading of a column that a run adds. It gives way to the names that a problem has. */
  public static String added(String heading, List<String> own) {
    return own.stream().anyMatch(heading::equalsIgnoreCase) ? added(heading + "_", own) : heading;
  }

  /** The variables, and then the values at {@link #places}. */
  public static List<String> of(Problem problem) {
    List<String> names = new ArrayList<>();
    problem.variables().forEach(variable -> names.add(variable.name()));
    List<String> values = ofValues(problem);
    Arrays.stream(places(problem)).forEach(place -> names.add(values.get(place)));
    return names;
  }

  /**
   * For each objective, constraint and output, the heading of the column that shows it. They may
   * bear each other's names.
   */
  public static List<String> ofValues(Problem problem) {
    Set<String> taken = new HashSet<>();
    problem.variables().forEach(variable -> taken.add(variable.name().toLowerCase(Locale.ROOT)));
    List<String> names = new ArrayList<>();
    problem.objectives().forEach(one -> names.add(free(one.name(), " constraint", taken)));
    problem.constraints().forEach(one -> names.add(free(one.name(), " constraint", taken)));
    for (Derived.Output output : Derived.outputs(problem)) {
      names.add(
          output.shownAt() < names.size()
              ? names.get(output.shownAt())
              : free(output.name(), " output", taken));
    }
    return names;
  }

  private static String free(String name, String suffix, Set<String> taken) {
    return taken.add(name.toLowerCase(Locale.ROOT)) ? name : name + suffix;
  }

  /** The values that have a column: all but outputs that an objective or constraint shows. */
  public static int[] places(Problem problem) {
    int first = problem.objectives().size() + problem.constraints().size();
    List<Derived.Output> outputs = Derived.outputs(problem);
    return IntStream.range(0, first + outputs.size())
        .filter(place -> place < first || outputs.get(place - first).shownAt() == place)
        .toArray();
  }

  /** Those that a front shows: the objectives alone, unless the problem has outputs. */
  public static int[] frontPlaces(Problem problem) {
    return Derived.outputs(problem).isEmpty()
        ? IntStream.range(0, problem.objectives().size()).toArray()
        : places(problem);
  }

  /** The variables, and then the values at {@link #frontPlaces}. */
  public static List<String> ofFront(Problem problem) {
    return of(problem).subList(0, problem.variables().size() + frontPlaces(problem).length);
  }

  /** Some of a design's values. */
  public static double[] pick(double[] values, int[] places) {
    return Arrays.stream(places).mapToDouble(place -> values[place]).toArray();
  }
}
