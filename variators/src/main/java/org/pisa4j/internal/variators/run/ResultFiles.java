package org.pisa4j.internal.variators.run;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.text.AtomicFiles;
import org.pisa4j.internal.text.Folders;
import org.pisa4j.internal.text.Numbers;
import org.pisa4j.problem.Problem;
import org.pisa4j.problem.Variable;

/** The files that a variator leaves. */
final class ResultFiles {
  private static final long REFRESH_NANOS = TimeUnit.SECONDS.toNanos(2);

  private final Problem problem;
  private final @Nullable Path folder;
  private final @Nullable Path stockFile;
  private long refreshed = System.nanoTime();

  /** Refuses a folder that cannot be written, before any work. */
  ResultFiles(Problem problem, @Nullable Path folder, @Nullable Path stockFile) {
    this.problem = problem;
    this.folder = folder;
    this.stockFile = stockFile;
    if (folder != null) {
      Folders.create(folder);
    }
  }

  boolean isStale() {
    return folder != null && System.nanoTime() - refreshed > REFRESH_NANOS;
  }

  void write(Front front) {
    if (folder != null) {
      front.write(folder, problem);
    }
    refreshed = System.nanoTime();
  }

  /** In order of id: the id, the wire values, and the variables scaled to 0..1. */
  void writeStockFile(List<Design> result) {
    if (stockFile == null) {
      return;
    }
    StringBuilder text = new StringBuilder();
    for (Design design :
        result.stream()
            .filter(d -> d.violation() == 0)
            .sorted(Comparator.comparingInt(Design::id))
            .toList()) {
      text.append(design.id()).append(' ');
      for (double value : design.wire(problem.objectives())) {
        text.append(Numbers.exact(value)).append(' ');
      }
      for (int v = 0; v < design.genes().length; v++) {
        Variable variable = problem.variables().get(v);
        double range = variable.upper() - variable.lower();
        text.append(Numbers.exact(range > 0 ? (design.genes()[v] - variable.lower()) / range : 0))
            .append(' ');
      }
      text.append('\n');
    }
    AtomicFiles.write(stockFile, text);
  }
}
