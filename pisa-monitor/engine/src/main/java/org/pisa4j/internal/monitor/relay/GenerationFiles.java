package org.pisa4j.internal.monitor.relay;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pisa4j.internal.io.IoFaults;
import org.pisa4j.internal.pareto.Fronts;
import org.pisa4j.internal.text.Numbers;
import org.pisa4j.protocol.Config;
import org.pisa4j.protocol.Individual;
import org.pisa4j.protocol.Selection;
import org.pisa4j.protocol.Settings;

/** Writes one run's part of the classic monitor's {@code monBase.g} files. */
final class GenerationFiles implements Loop.Observer {
  private final String base;
  private final Config config;
  private final String type;
  private final int last;
  private final int interval;
  private final boolean firstRun;
  private final ResultTracker tracker = new ResultTracker();
  private List<double[]> seen = new ArrayList<>();
  private int seenFront;
  private long generation;

  GenerationFiles(String base, Config config, Settings settings, boolean firstRun) {
    this.base = base;
    this.config = config;
    this.firstRun = firstRun;
    type = settings.get(ClassicMonitor.OUTPUT_TYPE);
    last = settings.get(ClassicMonitor.GENERATIONS);
    interval = settings.get(ClassicMonitor.OUTPUT_SET);
  }

  @Override
  public void selected(long used, List<Individual> newcomers, Selection selection) {
    if (type.equals("offline")) {
      newcomers.stream()
          .filter(one -> one.violation() == 0)
          .forEach(one -> seen.add(one.objectives()));
      // Sifting only when the list has doubled keeps the cost near that of one sort.
      if (seen.size() > 2 * seenFront) {
        seen = nonDominated(seen);
        seenFront = seen.size();
      }
    } else {
      tracker.record(newcomers, selection);
    }
    writeUpTo(used);
  }

  /** A run that has ended a little early gives its last result to the files that are left. */
  void complete() {
    writeUpTo(Long.MAX_VALUE);
  }

  private void writeUpTo(long used) {
    for (;
        generation <= last && config.alpha() + generation * config.lambda() <= used;
        generation++) {
      if (interval == 0 ? generation == last : generation % interval == 0) {
        append(Path.of(base + "." + generation));
      }
    }
  }

  private void append(Path file) {
    List<double[]> rows =
        switch (type) {
          case "all" -> tracker.result();
          case "online" -> nonDominated(tracker.result());
          default -> nonDominated(seen);
        };
    StringBuilder text = new StringBuilder();
    for (double[] row : rows) {
      for (double value : row) {
        text.append(Numbers.scientific(value, 9)).append(' ');
      }
      text.append('\n');
    }
    try {
      Files.writeString(
          file,
          text.append('\n'),
          StandardOpenOption.CREATE,
          StandardOpenOption.WRITE,
          firstRun ? StandardOpenOption.TRUNCATE_EXISTING : StandardOpenOption.APPEND);
    } catch (IOException e) {
      throw IoFaults.cannotWrite(file, e);
    }
  }

  private static List<double[]> nonDominated(List<double[]> rows) {
    double[][] points =
        rows.stream()
            .filter(row -> Arrays.stream(row).noneMatch(Double::isNaN))
            .toArray(double[][]::new);
    return new ArrayList<>(Arrays.asList(Fronts.pick(points, Fronts.nonDominated(points))));
  }
}
