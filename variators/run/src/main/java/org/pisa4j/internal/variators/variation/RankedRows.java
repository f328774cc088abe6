package org.pisa4j.internal.variators.variation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.pisa4j.internal.io.Table;
import org.pisa4j.internal.io.TextFiles;
import org.pisa4j.internal.pareto.BestPoints;
import org.pisa4j.internal.pareto.Fronts;
import org.pisa4j.internal.text.Limits;
import org.pisa4j.internal.variators.traits.Derived;
import org.pisa4j.internal.variators.traits.Limited;
import org.pisa4j.internal.variators.values.ColumnNames;
import org.pisa4j.internal.variators.values.Outcome;
import org.pisa4j.internal.variators.values.Scored;
import org.pisa4j.problem.Objective;
import org.pisa4j.problem.Problem;

/** Ranks a table of starting designs by the values that it has beside them. */
final class RankedRows {
  private RankedRows() {}

  /** The best rows. Empty if the table lacks an objective, or no row is worse than another. */
  static Optional<int[]> best(Path file, Problem problem, int count) {
    List<Objective> objectives = problem.objectives();
    List<String> names = ColumnNames.of(problem);
    int variables = problem.variables().size();
    Table table =
        Table.withColumns(
            file, TextFiles.read(file, Limits.DATA_BYTES), names.subList(0, variables));
    int[] columns =
        table.columns(
            names.subList(variables, variables + objectives.size() + problem.constraints().size()));
    if (Arrays.stream(columns).limit(objectives.size()).anyMatch(column -> column < 0)) {
      return Optional.empty();
    }
    List<Scored> rows = new ArrayList<>();
    table.forEachRow(
        row -> {
          double[] values = new double[columns.length];
          // A constraint that the table lacks counts as met.
          Arrays.setAll(
              values,
              i ->
                  columns[i] < 0
                      ? Limited.of(problem, i - objectives.size())
                      : table.number(row, columns[i]).orElse(Double.NaN));
          // Outputs have no say in the ranking.
          double[] all = Arrays.copyOf(values, Derived.width(problem));
          rows.add(new Scored(0, values, Outcome.of(problem, all, "")));
        });
    double[][] points = rows.stream().map(row -> row.point(objectives)).toArray(double[][]::new);
    double[] violations = rows.stream().mapToDouble(Scored::violation).toArray();
    boolean alike =
        Arrays.stream(violations).allMatch(Double::isInfinite)
            || (Arrays.stream(violations).allMatch(violation -> violation == 0)
                && Fronts.nonDominated(points).length == points.length);
    return alike ? Optional.empty() : Optional.of(BestPoints.of(points, violations, count));
  }
}
