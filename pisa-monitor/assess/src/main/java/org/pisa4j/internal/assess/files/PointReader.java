package org.pisa4j.internal.assess.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pisa4j.internal.assess.comparison.RunResult;
import org.pisa4j.internal.text.Limits;
import org.pisa4j.internal.text.Notices;
import org.pisa4j.internal.text.Numbers;
import org.pisa4j.internal.text.Spelling;
import org.pisa4j.internal.text.TableReader;
import org.pisa4j.internal.text.TableReader.Row;
import org.pisa4j.internal.text.TextFiles;
import org.pisa4j.protocol.BadInputException;

/** Parses the text of a point file; docs/indicators.md lists the forms that it takes. */
final class PointReader {
  private static final int MOST_RUNS = 100_000;

  /** Squared distances between values of this size still fit a double. */
  private static final double LARGEST = 1e100;

  /** A short point takes more heap than the limit on a file's bytes allows for. */
  private static final int LEAST_BYTES_PER_POINT = 16;

  private static final Pattern RUN_COMMENT =
      Pattern.compile("#\\s*run\\s+\\d+\\b\\s*:?\\s*(.*)", Pattern.CASE_INSENSITIVE);

  private final Path file;
  private final int mostPoints = TextFiles.affordable(Limits.DATA_BYTES) / LEAST_BYTES_PER_POINT;
  private final List<RunResult> runs = new ArrayList<>();
  private final List<double[]> points = new ArrayList<>();
  private boolean inRun;
  private int allPoints;
  private int objectives;
  private boolean commas;
  private boolean decimalPoints;

  // Line numbers, where 0 is none.
  private int line;
  private int firstPointLine;
  private int headerLine;
  private int commentLine;
  private int innerCommentLine;
  private int firstFailedLine;
  private int failed;

  private PointReader(Path file) {
    this.file = file;
  }

  static List<RunResult> parse(Path file, String text) {
    PointReader reader = new PointReader(file);
    new TableReader(text, 1).plain(reader::usesCommas, Limits.OBJECTIVES, reader::take);
    return reader.finish();
  }

  /** The first point decides for the whole file. */
  private boolean usesCommas(String text) {
    commas = objectives == 0 ? text.contains(",") : commas;
    return commas;
  }

  private void take(Row row) {
    line = row.line();
    if (!row.cells().isEmpty()) {
      takePoint(row.cells());
    } else if (row.comment().isEmpty()) {
      endRun();
    } else {
      takeComment(row.comment());
    }
  }

  private void takeComment(String text) {
    Matcher run = RUN_COMMENT.matcher(text);
    if (!run.matches()) {
      commentLine = inRun ? line : 0;
      return;
    }
    endRun();
    if (run.group(1).equalsIgnoreCase(FrontFile.NO_FEASIBLE_POINT)) {
      add(RunResult.of(runs.size() + 1, List.of()));
    } else if (run.group(1).equalsIgnoreCase(FrontFile.MISSING)) {
      add(RunResult.missing(runs.size() + 1));
    }
  }

  private void takePoint(List<String> words) {
    if (words.size() > Limits.OBJECTIVES) {
      throw fault("the point has more than the limit of " + Limits.OBJECTIVES + " objectives");
    }
    if (objectives == 0 && headerLine == 0 && words.stream().allMatch(PointReader::isName)) {
      headerLine = line;
      return;
    }
    double[] point = new double[words.size()];
    Arrays.setAll(point, j -> number(words.get(j)));
    if (objectives == 0) {
      objectives = point.length;
      firstPointLine = line;
    } else if (point.length != objectives) {
      String expected = objectives + " values as on line " + firstPointLine;
      throw fault("expected " + expected + ", got " + point.length);
    }
    decimalPoints = decimalPoints || words.stream().anyMatch(word -> word.contains("."));
    innerCommentLine = innerCommentLine == 0 ? commentLine : innerCommentLine;
    inRun = true;
    if (!Arrays.stream(point).allMatch(Double::isFinite)) {
      firstFailedLine = failed++ == 0 ? line : firstFailedLine;
    } else if (points.size() == Limits.INDIVIDUALS) {
      throw fault("the run has more than the limit of " + Limits.INDIVIDUALS + " points");
    } else if (++allPoints > mostPoints) {
      String limit = mostPoints + " points for this heap; raise -Xmx in JAVA_OPTS";
      throw fault("the file has more than the limit of " + limit);
    } else {
      points.add(point);
    }
  }

  private static boolean isName(String word) {
    return word.chars().anyMatch(Character::isLetter)
        && !Character.isDigit(word.charAt(0))
        && Numbers.parse(word).isEmpty();
  }

  private double number(String word) {
    OptionalDouble parsed = Numbers.parse(word);
    if (parsed.isEmpty()) {
      boolean separators = commas || word.indexOf(',') >= 0 || word.indexOf(';') >= 0;
      throw fault(
          "expected a number, got "
              + Spelling.quote(word)
              + (separators ? "; write decimal points, and blanks between values" : ""));
    }
    double value = parsed.getAsDouble();
    if (Double.isFinite(value) && Math.abs(value) > LARGEST) {
      throw fault(Spelling.quote(word) + " is beyond the limit of 1e100");
    }
    return value;
  }

  private void endRun() {
    if (inRun) {
      add(RunResult.of(runs.size() + 1, List.copyOf(points)));
      points.clear();
    }
    inRun = false;
    commentLine = 0;
  }

  private void add(RunResult run) {
    if (runs.size() == MOST_RUNS) {
      throw fault("the file has more than the limit of " + MOST_RUNS + " runs");
    }
    runs.add(run);
  }

  private List<RunResult> finish() {
    endRun();
    if (runs.isEmpty()) {
      throw new BadInputException(file + ": holds no points; expected one point per line");
    }
    if (commas && objectives > 0 && !decimalPoints) {
      line = firstPointLine;
      throw fault(
          "a comma here could be a decimal comma or stand between values;"
              + " write decimal points, and blanks between values");
    }
    warn(headerLine, "taken as a header; all " + objectives + " columns count as objectives");
    warn(innerCommentLine, "this comment does not end the run; put a blank line where one ends");
    warn(
        firstFailedLine,
        "left out as failed, with a value that is not finite: " + failed + " in all");
    return runs;
  }

  private void warn(int at, String message) {
    if (at > 0) {
      Notices.warn(file + ":" + at + ": " + message);
    }
  }

  private BadInputException fault(String message) {
    return BadInputException.at(file, line, message);
  }
}
