package org.pisa4j.internal.monitor.study;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.pisa4j.internal.assess.runs.RunResult;
import org.pisa4j.internal.io.AtomicFiles;
import org.pisa4j.internal.monitor.store.Json;
import org.pisa4j.internal.monitor.store.JsonValue;

/**
 * {@code result.json}, which a run writes last.
 *
 * @param release the number of the release that made it
 * @param programs as {@link Cell#programs}; "" where the release did not record it
 */
record RunOutcome(
    long seed,
    long evaluations,
    long failed,
    long release,
    String programs,
    List<double[]> points,
    List<RunResult.Snapshot> snapshots) {
  private static final String NAME = "result.json";

  /** Counts the releases whose methods may differ. The first wrote no number. */
  static final int RELEASE = 3;

  static boolean exists(Path results) {
    return Files.exists(results.resolve(NAME));
  }

  /** Empty unless the run is finished. */
  static Optional<RunOutcome> find(Path results, int objectives) {
    if (!exists(results)) {
      return Optional.empty();
    }
    JsonValue top = JsonValue.read(results.resolve(NAME));
    Function<JsonValue, List<double[]>> points =
        stored -> stored.get("points").list(point -> point.numbers(objectives));
    return Optional.of(
        new RunOutcome(
            top.get("seed").whole(),
            top.get("evaluations").whole(),
            top.get("failed").whole(),
            top.has("release") ? top.get("release").whole() : 1,
            top.has("programs") ? top.get("programs").text() : "",
            points.apply(top),
            top.get("snapshots")
                .list(
                    one ->
                        new RunResult.Snapshot(
                            one.get("evaluations").whole(), points.apply(one)))));
  }

  void write(Path results) {
    Json fields = JsonValue.newFile().put("release", release);
    if (!programs.isEmpty()) {
      fields.put("programs", programs);
    }
    fields
        .put("seed", seed)
        .put("evaluations", evaluations)
        .put("failed", failed)
        .put("points", points)
        .put(
            "snapshots",
            snapshots,
            one -> new Json().put("evaluations", one.evaluations()).put("points", one.points()));
    AtomicFiles.write(results.resolve(NAME), fields.forFile());
  }
}
