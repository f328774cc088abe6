package org.pisa4j.tests.simulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.pisa4j.tests.support.Place;

/** A shell simulator whose front is the line f + g = 1. Files beside it change what it does. */
final class Plane {
  static final String SOLVE = "solve --problem plane.toml --population 10 --out out";
  static final String PROBLEM =
      """
      command = ["sh", "plane.sh"]
      variable = [{name = "x", lower = 0, upper = 1}, {name = "y", lower = 0, upper = 1}]
      objective = [{name = "f"}, {name = "g"}]
      constraint = [{name = "load", satisfied = "<=90"}]
      """;

  private Plane() {}

  /**
   * From the call whose number is in {@code down} it fails, and from that in {@code hang} it hangs.
   */
  static void install(Place place) {
    place.write("plane.toml", PROBLEM);
    place.write(
        "plane.sh",
        """
        from() { n=; { read n < $1; } 2> /dev/null; [ -n "$n" ] && [ $(wc -l < calls) -ge $n ]; }
        while read x y; do
          echo $x $y >> calls
          if from down; then echo no licence >&2; exit 7; fi
          while from hang; do sleep 0.05; done
          awk "BEGIN { printf \\"%.17g %.17g %.17g\\\\n\\", $x, 1 - $x + $y, 100 * $x }"
        done
        """);
  }

  static long calls(Place place) {
    return place.lines("calls");
  }

  /** The rows of a table that has only numbers and empty cells, which are left out. */
  static List<double[]> rows(Place place, String table) {
    return place
        .read(table)
        .lines()
        .skip(1)
        .map(line -> Stream.of(line.split(",+")).mapToDouble(Double::parseDouble).toArray())
        .toList();
  }

  /** Asserts that a later front has, for each design of an earlier one, one that is no worse. */
  static void covers(List<double[]> later, List<double[]> earlier) {
    assertThat(earlier)
        .isNotEmpty()
        .allMatch(old -> later.stream().anyMatch(row -> row[2] <= old[2] && row[3] <= old[3]));
  }
}
