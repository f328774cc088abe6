package org.pisa4j.internal.assess.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.pisa4j.internal.assess.indicators.Points;
import org.pisa4j.internal.assess.runs.RunResult;
import org.pisa4j.internal.io.Table;
import org.pisa4j.internal.io.TextFiles;
import org.pisa4j.internal.text.Grammar;
import org.pisa4j.internal.text.Limits;
import org.pisa4j.internal.text.Spelling;
import org.pisa4j.internal.text.Syntax;
import org.pisa4j.problem.Objective;
import org.pisa4j.protocol.BadInputException;

/**
 * The point files and points that one command is given. All must agree in their objectives, and all
 * come back with the maximised ones negated.
 */
public final class PointInput {
  private List<Objective> objectives = List.of();
  private String origin = "";

  /** The objectives' headings in the first file that has any, which others are matched with. */
  private List<String> headings = List.of();

  private String headedFile = "";
  private final RunNumbers runNumbers = new RunNumbers();
  private final Map<String, Boolean> limited = new TreeMap<>();
  private final Set<Boolean> fits = new HashSet<>();
  private final List<String> caveats = new ArrayList<>();

  /** Empty while no point has been seen. */
  public List<Objective> objectives() {
    return objectives;
  }

  /** Sentences on what was left out of the files, or is in doubt. */
  public List<String> caveats() {
    return caveats;
  }

  public List<RunResult> runs(Path file, ColumnChoice columns) {
    PointFile read = read(file, columns, false);
    read.limited().forEach((name, found) -> limited.merge(name, found, Boolean::logicalOr));
    for (int j = 0; j < read.objectives().size(); j++) {
      if (read.objectives().get(j).maximised() != objectives.get(j).maximised()) {
        throw new BadInputException(
            ("objective " + (j + 1) + " is maximised in only one of " + origin + " and " + file)
                + "; give --maximise, and files that hold the values with their own signs");
      }
    }
    fits.add(read.fitsColumns());
    return numberedAlike(read, file, columns.selector());
  }

  /** A selector's next run, which found no feasible point and so has no file to read. */
  public RunResult emptyRun(String selector) {
    return RunResult.of(runNumbers.unlabelled(1, selector)[0], List.of());
  }

  /** Once all runs are read: a column that a flag names and no file has is a misspelt one. */
  public void requireFlagsToFit() {
    if (fits.equals(Set.of(false))) {
      throw new BadInputException(
          "--columns: fits no file; expected some of "
              + quoted(objectives.stream().map(Objective::name).toList()));
    }
    limited.forEach(
        (name, found) -> {
          if (!found) {
            throw new BadInputException("--feasible: no file has a column " + Spelling.quote(name));
          }
        });
  }

  private List<RunResult> numberedAlike(PointFile read, Path file, String selector) {
    int[] numbers =
        read.labels().isEmpty()
            ? runNumbers.unlabelled(read.runs().size(), selector)
            : runNumbers.of(read.labels(), selector, file);
    return IntStream.range(0, numbers.length)
        .mapToObj(i -> read.runs().get(i).withNumber(numbers[i]))
        .sorted(Comparator.comparingInt(RunResult::number))
        .toList();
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
    PointFile matched = read.named() ? matched(read, file) : read;
    String owner = referenceSet ? "The reference set" : columns.selector();
    read.caveats().said().forEach(text -> caveats.add(owner + ": " + text + "."));
    return matched;
  }

  /** With its objectives in the order of the first header, as far as it names the same ones. */
  private PointFile matched(PointFile read, Path file) {
    List<String> own = read.objectives().stream().map(Objective::name).toList();
    if (headings.isEmpty()) {
      headings = own;
      headedFile = String.valueOf(file.getFileName());
    }
    List<String> wanted = headings.stream().map(Table::bareName).toList();
    List<String> found = own.stream().map(Table::bareName).toList();
    if (found.equals(wanted)) {
      return read;
    }
    List<Integer> spare = new ArrayList<>(IntStream.range(0, found.size()).boxed().toList());
    int[] places = new int[wanted.size()];
    boolean same = found.containsAll(wanted);
    for (int j = 0; j < places.length; j++) {
      String name = wanted.get(j);
      // One file's f1 is another's f0, unless they have just the same headings.
      boolean byName = same || !(isInSeries(name, found) && isInSeries(name, wanted));
      Integer namesake = byName ? found.indexOf(name) : -1;
      places[j] = spare.remove(namesake) ? namesake : -1;
    }
    int[] unmatched = IntStream.range(0, places.length).filter(j -> places[j] < 0).toArray();
    for (int i = 0; i < unmatched.length; i++) {
      places[unmatched[i]] = spare.get(i);
    }
    if (!spare.isEmpty()) {
      read.caveats()
          .add(
              ("the objectives " + quoted(spare.stream().map(own::get).toList()))
                  + " are matched by position with "
                  + quoted(Arrays.stream(unmatched).mapToObj(headings::get).toList())
                  + (" of " + headedFile));
    }
    for (double[] point : RunResult.pool(read.runs())) {
      double[] given = point.clone();
      Arrays.setAll(point, j -> given[places[j]]);
    }
    List<Objective> ordered = Arrays.stream(places).mapToObj(read.objectives()::get).toList();
    return new PointFile(
        ordered,
        true,
        read.runs(),
        read.labels(),
        read.limited(),
        read.fitsColumns(),
        read.caveats());
  }

  /** Whether another heading differs from this one in its digits alone. */
  private static boolean isInSeries(String name, List<String> headings) {
    String stem = name.replaceAll("\\d+", "");
    return headings.stream().filter(one -> one.replaceAll("\\d+", "").equals(stem)).count() > 1;
  }

  private static String quoted(List<String> names) {
    return Grammar.list(names.stream().map(Spelling::quote).toList());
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
