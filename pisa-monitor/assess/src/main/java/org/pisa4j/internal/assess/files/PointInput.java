package org.pisa4j.internal.assess.files;

import java.nio.file.Path;
import java.util.List;
import org.pisa4j.internal.assess.comparison.RunResult;
import org.pisa4j.internal.parameters.Syntax;
import org.pisa4j.internal.text.Grammar;
import org.pisa4j.internal.text.Spelling;
import org.pisa4j.protocol.BadInputException;

/** The point files and points that one command is given. All must agree in their objectives. */
public final class PointInput {
  private int objectives;
  private String origin = "";

  /** The number of objectives; 0 while no point has been seen. */
  public int objectives() {
    return objectives;
  }

  public List<RunResult> runs(Path file) {
    List<RunResult> runs = FrontFile.read(file);
    runs.stream()
        .flatMap(run -> run.points().stream())
        .findFirst()
        .ifPresent(point -> agree(point.length, file.toString(), "objective"));
    return runs;
  }

  /** All points of a file, whatever blank lines part them. */
  public double[][] set(Path file) {
    double[][] points = RunResult.pool(runs(file));
    if (points.length == 0) {
      throw new BadInputException(file + ": holds no points; expected one point per line");
    }
    return points;
  }

  /** Numbers with commas between them, or else blanks. */
  public double[] point(String flag, String text) {
    List<Double> values = new Syntax.Vector(true).parse(text.strip().replaceAll("\\s", " "));
    if (values == null) {
      throw new BadInputException(
          flag + ": expected finite numbers such as 1.1,1.1, got " + Spelling.quote(text));
    }
    agree(values.size(), flag, "value");
    return values.stream().mapToDouble(Double::doubleValue).toArray();
  }

  private void agree(int count, String source, String noun) {
    if (objectives == 0) {
      objectives = count;
      origin = source;
    } else if (count != objectives) {
      throw new BadInputException(
          (source + " has " + Grammar.count(count, noun))
              + (", but " + origin + " has " + Grammar.count(objectives, "objective")));
    }
  }
}
