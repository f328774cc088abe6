package org.pisa4j.internal.assess.files;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pisa4j.internal.assess.comparison.RunResult;
import org.pisa4j.internal.assess.indicators.Points;
import org.pisa4j.internal.parameters.Syntax;
import org.pisa4j.internal.text.Grammar;
import org.pisa4j.internal.text.Limits;
import org.pisa4j.internal.text.Spelling;
import org.pisa4j.internal.text.TextFiles;
import org.pisa4j.problem.Objective;
import org.pisa4j.protocol.BadInputException;

/**
 * The point files and points that one command is given. All must agree in their objectives, and all
 * come back with the maximised ones negated.
 */
public final class PointInput {
  private List<Objective> objectives = List.of();
  private String origin = "";

  /** Empty while no point has been seen. */
  public List<Objective> objectives() {
    return objectives;
  }

  public List<RunResult> runs(Path file, ColumnChoice columns) {
    PointFile read = read(file, columns, false);
    for (int j = 0; j < read.objectives().size(); j++) {
      if (read.objectives().get(j).maximised() != objectives.get(j).maximised()) {
        throw new BadInputException(
            ("objective " + (j + 1) + " is maximised in only one of " + origin + " and " + file)
                + "; give --maximise, and files that hold the values with their own signs");
      }
    }
    return read.runs();
  }

  /** The front of all points of a file, whose objectives have the senses of the results. */
  public double[][] set(Path file, ColumnChoice columns) {
    PointFile read = read(file, columns, true);
    double[][] points = RunResult.pool(read.runs());
    if (points.length == 0) {
      throw new BadInputException(file + ": holds no points; expected one point per line");
    }
    for (double[] point : points) {
      Arrays.setAll(
          point, j -> objectives.get(j).minimised(read.objectives().get(j).minimised(point[j])));
    }
    return Points.sortedFront(points);
  }

  private PointFile read(Path file, ColumnChoice columns, boolean referenceSet) {
    PointFile read =
        PointReader.parse(file, TextFiles.read(file, Limits.DATA_BYTES), columns, referenceSet);
    if (!read.objectives().isEmpty()) {
      agree(read.objectives(), file.toString(), "objective");
    }
    return read;
  }

  /** Numbers with commas between them, or else blanks. */
  public double[] point(String flag, String text) {
    List<Double> values = new Syntax.Vector(true).parse(text.strip().replaceAll("\\s", " "));
    if (values == null) {
      throw new BadInputException(
          flag + ": expected finite numbers such as 1.1,1.1, got " + Spelling.quote(text));
    }
    agree(values.stream().map(unused -> Objective.minimise("")).toList(), flag, "value");
    return IntStream.range(0, values.size())
        .mapToDouble(j -> objectives.get(j).minimised(values.get(j)))
        .toArray();
  }

  private void agree(List<Objective> given, String source, String noun) {
    if (objectives.isEmpty()) {
      objectives = given;
      origin = source;
    } else if (given.size() != objectives.size()) {
      throw new BadInputException(
          (source + " has " + Grammar.count(given.size(), noun))
              + (", but " + origin + " has " + Grammar.count(objectives.size(), "objective"))
              + "; if some columns are no objectives, give --columns or --run-column");
    }
  }
}
