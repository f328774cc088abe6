package org.pisa4j.internal.variators.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.pisa4j.internal.io.AtomicFiles;
import org.pisa4j.internal.text.Numbers;
import org.pisa4j.internal.variators.history.RunCounts;

/**
 * How a run is doing at one moment.
 *
 * @param front the designs in the result as last written
 * @param secondsLeft NaN while that cannot be told
 * @param idleShare of the workers' time; known when the run is over
 * @param stopped whether it ended early, in such a way that the same command goes on
 */
public record RunStatus(
    RunCounts counts,
    int running,
    int front,
    double secondsLeft,
    double idleShare,
    boolean stopped) {
  /** For a monitor in another process. It is not forced to disk, being of use only for a moment. */
  void write(Path file) {
    double[] numbers = {
      (double) counts.evaluations(),
      (double) counts.failed(),
      counts.leastViolation(),
      (double) counts.unusable(),
      counts.versions(),
      running,
      front,
      secondsLeft,
      idleShare,
      stopped ? 1 : 0
    };
    AtomicFiles.writeUnforced(
        file,
        DoubleStream.concat(
                Arrays.stream(numbers), counts.legs().stream().mapToDouble(Long::doubleValue))
            .mapToObj(Numbers::exact)
            .collect(Collectors.joining(" ")));
  }

  /** Empty before the first is written. */
  public static Optional<RunStatus> read(Path file) {
    try {
      double[] n =
          Stream.of(Files.readString(AtomicFiles.newest(file)).split(" ", -1))
              .mapToDouble(word -> Numbers.parse(word).orElse(0))
              .toArray();
      List<Long> legs = Arrays.stream(n).skip(10).mapToObj(designs -> (long) designs).toList();
      RunCounts counts =
          new RunCounts((long) n[0], (long) n[1], n[2], (long) n[3], (int) n[4], legs);
      return Optional.of(new RunStatus(counts, (int) n[5], (int) n[6], n[7], n[8], n[9] > 0));
    } catch (IOException e) {
      return Optional.empty();
    }
  }
}
