package org.pisa4j.internal.assess.files;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.assess.runs.RunResult;
import org.pisa4j.internal.io.Table;
import org.pisa4j.internal.io.TableReader;
import org.pisa4j.internal.io.TextFiles;
import org.pisa4j.internal.text.Grammar;
import org.pisa4j.internal.text.Limits;
import org.pisa4j.protocol.BadInputException;

/** Sorts a file's points into runs, by the lines between them or by their labels. */
final class RunCollector {
  private static final int MOST_RUNS = 100_000;

  /** A short point takes more heap than the limit on a file's bytes allows for. */
  private static final int LEAST_BYTES_PER_POINT = 16;

  private static final Pattern RUN_COMMENT =
      Pattern.compile("(?i)#\\s*(?:run|set|seed)[\\s=:]*\\d+\\b\\s*:?\\s*(.*)");
  private static final Pattern RULE = Pattern.compile("#[-#=\\s]*");

  private final Table table;
  private final Caveats caveats;
  private final int mostPoints = TextFiles.affordable(Limits.DATA_BYTES) / LEAST_BYTES_PER_POINT;
  private final List<RunResult> runs = new ArrayList<>();
  private final Map<String, List<double[]>> labelled = new LinkedHashMap<>();
  private @Nullable List<double[]> open;
  private int allPoints;

  /** The MOEA Framework writes an empty run as "//" lines and a "#". */
  private boolean announced;

  // Line numbers, where 0 is none.
  private int commentLine;
  private int innerCommentLine;

  /** The lines since the last point if all are blank or rules, and else a negative number. */
  private int gap = Integer.MIN_VALUE;

  /** The line that first follows a gap of each length. */
  private final NavigableMap<Integer, Integer> gaps = new TreeMap<>();

  RunCollector(Table table, Caveats caveats) {
    this.table = table;
    this.caveats = caveats;
  }

  /** A blank line or a comment. */
  void between(TableReader.Row row) {
    String text = row.comment();
    Matcher run = RUN_COMMENT.matcher(text);
    boolean parts = text.isEmpty() || RULE.matcher(text).matches();
    gap = parts ? gap + 1 : Integer.MIN_VALUE;
    if (parts) {
      if (announced && !text.isEmpty()) {
        current(row.line());
      }
      endRun();
    } else if (run.matches()) {
      endRun();
      if (run.group(1).equalsIgnoreCase(FrontFile.NO_FEASIBLE_POINT)) {
        add(RunResult.of(runs.size() + 1, List.of()), row.line());
      } else if (run.group(1).equalsIgnoreCase(FrontFile.MISSING)) {
        add(RunResult.missing(runs.size() + 1), row.line());
      }
    } else {
      announced = text.startsWith("//");
      commentLine = open == null ? 0 : row.line();
    }
  }

  /**
   * @param label of the point's run; null if lines part the runs
   * @param point null for a failed or infeasible design, which still shows that there was a run
   */
  void take(int line, @Nullable String label, double @Nullable [] point) {
    List<double[]> points =
        label == null
            ? current(line)
            : labelled.computeIfAbsent(label, unused -> new ArrayList<>());
    requireRoom(labelled.size(), line);
    if (gap > 0) {
      gaps.putIfAbsent(gap, line);
    }
    gap = 0;
    innerCommentLine = innerCommentLine == 0 ? commentLine : innerCommentLine;
    if (point == null) {
      return;
    }
    if (points.size() == Limits.INDIVIDUALS) {
      throw table.fault(
          line, "the run has more than the limit of " + Limits.INDIVIDUALS + " points");
    }
    if (++allPoints > mostPoints) {
      String limit = mostPoints + " points for this heap; raise -Xmx in JAVA_OPTS";
      throw table.fault(line, "the file has more than the limit of " + limit);
    }
    points.add(point);
  }

  private List<double[]> current(int line) {
    if (open == null) {
      List<double[]> points = new ArrayList<>();
      add(RunResult.of(runs.size() + 1, points), line);
      open = points;
    }
    return open;
  }

  private void endRun() {
    open = null;
    announced = false;
    commentLine = 0;
  }

  private void add(RunResult run, int line) {
    runs.add(run);
    requireRoom(runs.size(), line);
  }

  private void requireRoom(int count, int line) {
    if (count > MOST_RUNS) {
      throw table.fault(line, "the file has more than the limit of " + MOST_RUNS + " runs");
    }
  }

  /** At least one run, numbered in the order of the file. */
  List<RunResult> finish() {
    if (!labelled.isEmpty()) {
      return labelledRuns();
    }
    if (runs.isEmpty()) {
      throw new BadInputException(table.file() + ": holds no points; expected one point per line");
    }
    if (innerCommentLine > 0) {
      caveats.add(
          innerCommentLine,
          "a comment between points does not end the run; put a blank line or a lone # where one ends, or give --run-column");
    }
    if (gaps.size() > 1) {
      caveats.add(
          gaps.lastEntry().getValue() - 1,
          "more lines part two runs than part the others, and no run is counted between them;"
              + (" write an empty run as '# run K: " + FrontFile.NO_FEASIBLE_POINT + "'"));
    }
    return runs;
  }

  /** In the order of the runs; empty if lines part them. */
  List<String> labels() {
    return List.copyOf(labelled.keySet());
  }

  private List<RunResult> labelledRuns() {
    for (List<double[]> points : labelled.values()) {
      runs.add(RunResult.of(runs.size() + 1, points));
    }
    int[] rising =
        labels().stream()
            .flatMapToInt(label -> RunNumbers.whole(label).stream())
            .sorted()
            .toArray();
    if (rising.length == runs.size()) {
      noteAbsent(rising);
    }
    return runs;
  }

  /** Numbers that are far apart are seeds, and have no run between them. */
  private void noteAbsent(int[] rising) {
    int last = rising[rising.length - 1];
    long span = (long) last - rising[0] + 1;
    if (span > rising.length && span <= 2L * rising.length) {
      List<Integer> absent =
          IntStream.range(rising[0], last)
              .filter(number -> Arrays.binarySearch(rising, number) < 0)
              .boxed()
              .toList();
      caveats.add(
          ("has no row of " + Grammar.numbered("run", absent))
              + "; a run that found no feasible point needs a row with empty objectives, to rank last");
    }
  }
}
