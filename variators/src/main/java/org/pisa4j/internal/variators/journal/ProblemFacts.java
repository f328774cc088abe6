package org.pisa4j.internal.variators.journal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.pisa4j.internal.text.Numbers;
import org.pisa4j.internal.text.Spelling;

/** The lines that say what a problem is, read back, so that two editions of it can be compared. */
public final class ProblemFacts {
  private static final Pattern VARIABLE =
      Pattern.compile("variable (.*) (?:whole|real) \\S+ to \\S+", Pattern.DOTALL);
  private static final Pattern OBJECTIVE =
      Pattern.compile("objective (.*) (?:min|max) offset \\S+ worst \\S+", Pattern.DOTALL);
  private static final Pattern CONSTRAINT =
      Pattern.compile("constraint (.*) ([<>]?=)(\\S+) tolerance (\\S+)", Pattern.DOTALL);
  private static final String COMMAND = "command ";
  private static final String NAME = "problem ";

  /** One value of the problem's answer. A constraint may bear the name of an objective. */
  public record Column(String name, boolean constraint) {}

  /** What a constraint demands. The relation is "<=", ">=" or "=". */
  public record Limit(String name, String relation, double value, double tolerance) {}

  private final List<String> lines;
  private final List<String> variables = new ArrayList<>();
  private final List<Column> columns = new ArrayList<>();
  private final List<String> model = new ArrayList<>();

  public ProblemFacts(List<String> lines) {
    this.lines = List.copyOf(lines);
    for (String line : lines) {
      Matcher variable = VARIABLE.matcher(line);
      Matcher objective = OBJECTIVE.matcher(line);
      Matcher constraint = CONSTRAINT.matcher(line);
      if (variable.matches()) {
        variables.add(variable.group(1));
      } else if (objective.matches()) {
        columns.add(new Column(objective.group(1), false));
      } else if (constraint.matches()) {
        columns.add(new Column(constraint.group(1), true));
      } else {
        model.add(line);
      }
    }
  }

  public List<String> lines() {
    return lines;
  }

  public List<String> variables() {
    return variables;
  }

  /** The objectives, then the constraints. */
  public List<Column> columns() {
    return columns;
  }

  /** The constraints, in their order. */
  public List<Limit> limits() {
    return lines.stream()
        .map(CONSTRAINT::matcher)
        .filter(Matcher::matches)
        .map(
            line ->
                new Limit(
                    line.group(1),
                    line.group(2),
                    Numbers.parse(line.group(3)).orElse(0),
                    Numbers.parse(line.group(4)).orElse(0)))
        .toList();
  }

  /** The lines on which the answers depend, rather than their scores: a command, or keys. */
  List<String> model() {
    return model;
  }

  /** For each of these columns, its place in an answer to an earlier edition, or -1. */
  public int[] placesIn(ProblemFacts earlier) {
    int[] places = new int[columns.size()];
    for (int i = 0; i < places.length; i++) {
      Column column = columns.get(i);
      Column twin = new Column(column.name(), !column.constraint());
      if (earlier.columns.equals(columns)) {
        places[i] = i;
      } else if (earlier.columns.contains(column) || columns.contains(twin)) {
        places[i] = earlier.columns.indexOf(column);
      } else {
        places[i] = earlier.columns.indexOf(twin);
      }
    }
    return places;
  }

  /** How a later edition differs. Having a command or none is only a matter of who evaluates. */
  public Optional<String> difference(ProblemFacts next) {
    boolean both = hasLine(COMMAND) && next.hasLine(COMMAND);
    List<String> was = both ? lines : withoutCommand();
    List<String> is = both ? next.lines : next.withoutCommand();
    return was.equals(is) ? Optional.empty() : Optional.of(difference(was, is));
  }

  /** Why evaluations of this edition would say nothing, or something wrong, about a later one. */
  public Optional<String> obstacle(ProblemFacts next) {
    if (!name().equals(next.name())) {
      return Optional.of(difference(lines, next.lines));
    }
    if (!variables.equals(next.variables)) {
      return Optional.of(
          "its variables were " + listed(variables) + " and are now " + listed(next.variables));
    }
    int[] kept = Arrays.stream(next.placesIn(this)).filter(place -> place >= 0).toArray();
    // A column that moved or was renamed may be a label mended, or an answer changed.
    boolean ordered = IntStream.range(1, kept.length).allMatch(i -> kept[i - 1] < kept[i]);
    if (!ordered || kept.length < Math.min(columns.size(), next.columns.size())) {
      return Optional.of(
          "its answer was " + listed(names()) + " and is now " + listed(next.names()));
    }
    return Optional.empty();
  }

  private List<String> names() {
    return columns.stream().map(Column::name).toList();
  }

  private static String listed(List<String> names) {
    return Spelling.quote(String.join(" ", names));
  }

  private String name() {
    return !lines.isEmpty() && lines.get(0).startsWith(NAME) ? lines.get(0) : "";
  }

  private boolean hasLine(String start) {
    return lines.stream().anyMatch(line -> line.startsWith(start));
  }

  private List<String> withoutCommand() {
    return lines.stream().filter(line -> !line.startsWith(COMMAND)).toList();
  }

  /** The first line in which two different problems differ, for a message. */
  static String difference(List<String> was, List<String> is) {
    int i = 0;
    while (i < was.size() && i < is.size() && was.get(i).equals(is.get(i))) {
      i++;
    }
    if (i == was.size() || (is.size() > was.size() && is.contains(was.get(i)))) {
      return Spelling.quote(is.get(i)) + " is new";
    }
    if (i == is.size() || (is.size() < was.size() && was.contains(is.get(i)))) {
      return Spelling.quote(was.get(i)) + " is gone";
    }
    // Long commands tend to differ near their end, which a quote would cut off.
    int same = Arrays.mismatch(was.get(i).toCharArray(), is.get(i).toCharArray());
    int from = same < 60 ? 0 : same - 30;
    String cut = from == 0 ? "" : "...";
    return Spelling.quote(cut + was.get(i).substring(from))
        + " is now "
        + Spelling.quote(cut + is.get(i).substring(from));
  }
}
