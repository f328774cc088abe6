package org.pisa4j.internal.assess.files;

import java.nio.file.Path;
import java.util.List;
import org.pisa4j.internal.assess.runs.RunResult;
import org.pisa4j.internal.io.AtomicFiles;
import org.pisa4j.internal.io.TextFiles;
import org.pisa4j.internal.text.Limits;
import org.pisa4j.internal.text.Numbers;

/**
 * PISA's point files, {@code front.txt} among them: a point per line, a blank line after each run.
 *
 * <p>The format is PISA's and so has no version line. A run with no points stands as a comment,
 * which ETH's tools pass over and which keeps the later runs' numbers for us.
 */
public final class FrontFile {
  static final String NO_FEASIBLE_POINT = "no feasible point";
  static final String MISSING = "missing";

  private FrontFile() {}

  /** At least one run, numbered from 1. All points have one length and are finite. */
  public static List<RunResult> read(Path file) {
    return PointReader.parse(file, TextFiles.read(file, Limits.DATA_BYTES));
  }

  /** Runs go by rising number; a number that is left out is written as missing. */
  public static void write(Path file, List<RunResult> runs) {
    AtomicFiles.write(file, text(runs));
  }

  static String text(List<RunResult> runs) {
    StringBuilder text = new StringBuilder();
    int number = 1;
    for (RunResult run : runs) {
      for (; number < run.number(); number++) {
        text.append(comment(number, MISSING)).append('\n');
      }
      if (run.points().isEmpty()) {
        text.append(comment(number, run.missing() ? MISSING : NO_FEASIBLE_POINT));
      }
      for (double[] point : run.points()) {
        // One blank between values and none in front: ETH's tools misread anything else.
        for (int j = 0; j < point.length; j++) {
          text.append(j == 0 ? "" : " ").append(Numbers.exact(point[j]));
        }
        text.append('\n');
      }
      text.append('\n');
      number++;
    }
    return text.toString();
  }

  private static String comment(int number, String state) {
    return "# run " + number + ": " + state + "\n";
  }
}
