package org.pisa4j.internal.variators.variation;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.text.Notices;
import org.pisa4j.internal.variators.files.DesignTable;
import org.pisa4j.problem.Domain;
import org.pisa4j.problem.Problem;
import org.pisa4j.protocol.Parameter;
import org.pisa4j.protocol.Settings;

/** The first population: a user's starting designs, and random ones for the rest. */
public record FirstSample(boolean latin, @Nullable Path initial) {
  public static final Parameter<String> SAMPLING =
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
  public List<double[]> given(List<Domain> domains) {
    return initial == null ? List.of() : DesignTable.read(initial, domains);
  }

  /** At most so many of them: the best ones where the table has the objectives. */
  public List<double[]> best(Problem problem, int count) {
    List<double[]> rows = given(Domain.allOf(problem));
    if (initial == null || rows.size() <= count) {
      return rows;
    }
    Optional<int[]> best = RankedRows.best(initial, problem, count);
    Notices.warn(
        "'initial' holds "
            + rows.size()
            + " designs and the first population "
            + count
            + ", so "
            + (best.isPresent() ? "the best" : "evenly spaced")
            + " rows are taken");
    // A front is sorted, so its first rows are all alike.
    IntStream spaced =
        IntStream.range(0, count)
            .map(i -> (int) ((long) i * (rows.size() - 1) / Math.max(1, count - 1)));
    return best.map(IntStream::of).orElse(spaced).mapToObj(rows::get).toList();
  }
}
