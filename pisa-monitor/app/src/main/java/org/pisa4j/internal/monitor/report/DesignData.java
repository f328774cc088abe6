package org.pisa4j.internal.monitor.report;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.pisa4j.internal.monitor.configuration.ProblemDescription;
import org.pisa4j.internal.monitor.report.designs.Cells;
import org.pisa4j.internal.monitor.report.designs.Designs;
import org.pisa4j.internal.monitor.report.designs.Quantity;
import org.pisa4j.internal.monitor.report.designs.Standing;
import org.pisa4j.internal.monitor.store.Json;
import org.pisa4j.internal.variators.values.ColumnNames;
import org.pisa4j.problem.Variable;

/** A run's designs as the page's scripts expect them. */
final class DesignData {
  /** About 45 MB of the page. */
  private static final int MOST_VALUES = 4_200_000;

  private DesignData() {}

  static Json of(Designs designs, List<ProblemDescription.Output> outputs) {
    int[] shown = shown(designs);
    List<Standing> standings = List.of(Standing.values());
    // A table without numbers is an earlier release's or a published algorithm's front, and goes by
    // its rows.
    Cells numbers = designs.table().note(Quantity.Topic.NUMBER).orElse(null);
    List<Quantity> columns =
        designs.table().columns().stream()
            .filter(column -> !column.cells().equals(numbers))
            .toList();
    return new Json()
        .put("counts", standings, standing -> designs.where(standing::equals).length)
        .put(
            "numberName",
            designs.table().columns().stream()
                .filter(column -> !columns.contains(column))
                .map(Quantity::name)
                .findFirst()
                .orElse(ColumnNames.NUMBER))
        .put("numbers", packed(shown, design -> numbers == null ? design + 1 : numbers.get(design)))
        .put("standings", packed(shown, design -> standings.indexOf(designs.standing(design))))
        .put(
            "columns",
            columns,
            column ->
                describe(column, outputs)
                    .put("names", column.cells().isNamed() ? column.cells().names() : null)
                    .put("values", packed(shown, column.cells()::get)));
  }

  /** All non-dominated designs, and evenly spaced ones of the others if there are too many. */
  private static int[] shown(Designs designs) {
    int[] best = designs.where(one -> one == Standing.RESULT || one == Standing.NONDOMINATED);
    int[] others = designs.where(one -> one != Standing.RESULT && one != Standing.NONDOMINATED);
    int room = MOST_VALUES / (designs.table().columns().size() + 2) - best.length;
    int kept = Math.max(0, Math.min(room, others.length));
    IntStream spaced =
        IntStream.range(0, kept).map(k -> others[(int) ((long) k * others.length / kept)]);
    return IntStream.concat(Arrays.stream(best), spaced).sorted().toArray();
  }

  /** The bytes of doubles, which take half the room of their digits and need no parsing. */
  private static String packed(int[] designs, IntToDoubleFunction value) {
    ByteBuffer bytes =
        ByteBuffer.allocate(Double.BYTES * designs.length).order(ByteOrder.LITTLE_ENDIAN);
    for (int design : designs) {
      bytes.putDouble(value.applyAsDouble(design));
    }
    return Base64.getEncoder().encodeToString(bytes.array());
  }

  private static Json describe(Quantity column, List<ProblemDescription.Output> outputs) {
    if (column instanceof Quantity.Goal goal) {
      return PageTemplate.objective(goal.objective()).put("role", "objective");
    }
    Json json = new Json().put("name", column.name());
    outputs.stream()
        .filter(output -> output.column().equals(column.name()))
        .forEach(output -> json.put("unit", output.unit()));
    if (column instanceof Quantity.Input input) {
      Variable variable = input.variable();
      return json.put("role", "variable")
          .put("unit", variable.unit())
          .put("bounds", List.of(variable.lower(), variable.upper()))
          .put("integer", variable.integer())
          .put("log", input.domain().isLog());
    } else if (column instanceof Quantity.Condition condition) {
      return json.put("role", "constraint")
          .put("relation", condition.limit().relation())
          .put("limit", condition.limit().value());
    }
    return json.put("role", column instanceof Quantity.Note note ? word(note.topic()) : "output");
  }

  static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
