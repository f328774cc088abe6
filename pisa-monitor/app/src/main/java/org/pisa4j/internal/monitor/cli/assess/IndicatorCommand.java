package org.pisa4j.internal.monitor.cli.assess;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.assess.files.FileIndicator;
import org.pisa4j.internal.assess.files.PointInput;
import org.pisa4j.internal.assess.indicators.Indicator;
import org.pisa4j.internal.assess.runs.RunResult;
import org.pisa4j.internal.text.Numbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "indicator",
    description = "Print a quality indicator for each run in a point file. Nothing is scaled.",
    sortOptions = false,
    footer = {"", "Example:", "  pisa4j indicator hv --reference-point 1.1,1.1,1.1 out/front.txt"})
public final class IndicatorCommand implements Runnable {
  static final class Names implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Stream.of(Indicator.values()).map(Indicator::key).iterator();
    }
  }

  @Parameters(
      index = "0",
      paramLabel = "NAME",
      completionCandidates = Names.class,
      description = "One of ${COMPLETION-CANDIDATES}.")
  private String name = "";

  @Parameters(
      index = "1",
      paramLabel = "POINTS.txt",
      description =
          "A point per line and a blank line between runs, a CSV table, or a run's folder.")
  private Path file = Path.of("");

  @Option(
      names = "--reference-point",
      paramLabel = "A,B,..",
      description = "The upper corner for hv, the aspiration for hv-roi, the ideal point for r2.")
  private @Nullable String referencePoint;

  @Mixin private PointOptions points = new PointOptions();

  @Mixin private ReferenceOptions reference = new ReferenceOptions();

  @Option(names = "--exact", description = "Never estimate a hypervolume, whatever it costs.")
  private boolean exact;

  @Option(names = "--seed", paramLabel = "K", description = "The seed of an estimate (default: 1).")
  private long seed = 1;

  @Override
  public void run() {
    Indicator indicator = Indicator.named(name);
    PointInput input = new PointInput();
    List<RunResult> runs = points.runs(input, file);
    input.requireFlagsToFit();
    double[] point =
        referencePoint == null ? null : input.point("--reference-point", referencePoint);
    FileIndicator measure =
        new FileIndicator(
            indicator,
            file,
            input.objectives(),
            runs,
            reference.read(input, points),
            System.err::println);
    StringBuilder lines = new StringBuilder();
    for (double value : measure.values(point, exact, seed)) {
      lines.append(Numbers.plain(value)).append('\n');
    }
    System.out.print(lines);
  }
}
