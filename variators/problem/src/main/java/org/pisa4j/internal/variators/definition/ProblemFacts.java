package org.pisa4j.internal.variators.definition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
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

  private static final Pattern OUTPUT = Pattern.compile("output (.*?): (.*)", Pattern.DOTALL);
  private static final String PROPERTY = "property of ";
  private static final String ANSWER_LINE = "answer line";

  /** Lines that say more of the variable, objective or constraint in the line above them. */
  public enum Detail {
    SCALE,
    STEP,
    VALUES,
    CHOICE,
    FORMULA;

    public String line(String name, String text) {
      return name().toLowerCase(Locale.ROOT) + " of " + name + ": " + text;
    }
  }

  /** One of a design's values. A constraint may bear the name of an objective. */
  public record Column(String name, boolean constraint) {}

  /** What a constraint demands. The relation is "<=", ">=" or "=". */
  public record Limit(String name, String relation, double value, double tolerance) {}

  /**
   * One value of the problem's answer, from which formulas make the others.
   *
   * @param rule where it is read; "" for the answer line
   * @param place among the {@link #columns}
   */
  public record Source(Column column, String rule, int place) {}

  private final List<String> lines;
  private final List<String> variables = new ArrayList<>();
  private final List<List<String>> choices = new ArrayList<>();
  private final List<Column> columns = new ArrayList<>();
  private final List<Source> sources = new ArrayList<>();
  private final List<String> model = new ArrayList<>();

  public ProblemFacts(List<String> lines) {
    this.lines = List.copyOf(lines);
    List<Source> outputs = new ArrayList<>();
    String subject = "";
    for (String line : lines) {
      Matcher variable = VARIABLE.matcher(line);
      Matcher objective = OBJECTIVE.matcher(line);
      Matcher constraint = CONSTRAINT.matcher(line);
      Matcher output = OUTPUT.matcher(line);
      if (readDetail(line, subject) || (line.startsWith(PROPERTY) && name().isEmpty())) {
        continue;
      }
      if (variable.matches()) {
        subject = variable.group(1);
        variables.add(subject);
        choices.add(new ArrayList<>());
      } else if (objective.matches() || constraint.matches()) {
        subject = objective.matches() ? objective.group(1) : constraint.group(1);
        sources.add(addColumn(new Column(subject, !objective.matches()), ""));
      } else if (output.matches() && name().isEmpty()) {
        String rule = output.group(2).equals(ANSWER_LINE) ? "" : output.group(2);
        outputs.add(addColumn(new Column(output.group(1), false), rule));
      } else {
        model.add(line);
      }
    }
    if (!outputs.isEmpty()) {
      sources.clear();
      sources.addAll(outputs);
    }
  }

  private Source addColumn(Column column, String rule) {
    columns.add(column);
    return new Source(column, rule, columns.size() - 1);
  }

  private boolean readDetail(String line, String subject) {
    for (Detail detail : Detail.values()) {
      String start = detail.line(subject, "");
      if (!subject.isEmpty() && line.startsWith(start)) {
        if (detail == Detail.CHOICE && !choices.isEmpty()) {
          choices.get(choices.size() - 1).add(line.substring(start.length()));
        } else if (detail == Detail.FORMULA) {
          sources.removeIf(source -> source.place() == columns.size() - 1);
        }
        return true;
      }
    }
    return false;
  }

  /** The name holds no colon, and the rule is "" for the answer line. */
  public static String outputLine(String name, String rule) {
    return "output " + name + ": " + (rule.isEmpty() ? ANSWER_LINE : rule);
  }

  public static String propertyLine(String name, String value) {
    return PROPERTY + name + ": " + value;
  }

  public List<String> lines() {
    return lines;
  }

  public List<String> variables() {
    return variables;
  }

  /** For each variable, the names of its choices; none for a number. */
  public List<List<String>> choices() {
    return choices;
  }

  /** The objectives, the constraints and then the outputs. */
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

  /** The outputs, or without any the objectives and constraints that have no formula. */
  public List<Source> sources() {
    return sources;
  }

  /** The lines on which the answers depend, rather than their scores: a command, or keys. */
  public List<String> model() {
    return model;
  }

  /** For each of these sources, the one of that name in an earlier edition. */
  public List<Optional<Source>> sourcesIn(ProblemFacts earlier) {
    List<Column> now = columnsOf(sources);
    List<Column> then = columnsOf(earlier.sources);
    List<Optional<Source>> found = new ArrayList<>();
    for (int place : places(now, then)) {
      found.add(place < 0 ? Optional.empty() : Optional.of(earlier.sources.get(place)));
    }
    return found;
  }

  private static List<Column> columnsOf(List<Source> sources) {
    return sources.stream().map(Source::column).toList();
  }

  /** For each column, its index among the earlier ones, or -1. */
  private static int[] places(List<Column> now, List<Column> then) {
    if (now.equals(then)) {
      return IntStream.range(0, now.size()).toArray();
    }
    int[] places = new int[now.size()];
    for (int i = 0; i < places.length; i++) {
      Column column = now.get(i);
      Column twin = new Column(column.name(), !column.constraint());
      places[i] = then.indexOf(then.contains(column) || now.contains(twin) ? column : twin);
    }
    return places;
  }

  /** How a later edition differs. Having a command or none is only a matter of who evaluates. */
  public Optional<String> difference(ProblemFacts next) {
    boolean both = hasLine(COMMAND) && next.hasLine(COMMAND);
    List<String> was = both ? lines : withoutCommand();
    List<String> is = both ? next.lines : next.withoutCommand();
    return was.equals(is)
        ? Optional.empty()
        : differenceInChoices(next).or(() -> Optional.of(difference(was, is)));
  }

  /** The lines would show it as a bound, which the user never wrote. */
  private Optional<String> differenceInChoices(ProblemFacts next) {
    for (int v = 0; variables.equals(next.variables) && v < variables.size(); v++) {
      List<String> was = choices.get(v);
      List<String> is = next.choices.get(v);
      if (!was.equals(is) && !was.isEmpty() && !is.isEmpty()) {
        String change =
            firstNotIn(was, is)
                .map(choice -> " has the new choice " + choice)
                .or(() -> firstNotIn(is, was).map(choice -> " has lost the choice " + choice))
                .orElse(" has its choices in another order");
        return Optional.of(Spelling.quote(variables.get(v)) + change);
      }
    }
    return Optional.empty();
  }

  private static Optional<String> firstNotIn(List<String> known, List<String> names) {
    return names.stream().filter(name -> !known.contains(name)).findFirst().map(Spelling::quote);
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
    for (int v = 0; v < variables.size(); v++) {
      if (choices.get(v).isEmpty() != next.choices.get(v).isEmpty()) {
        String change =
            choices.get(v).isEmpty()
                ? "a number and is now a choice"
                : "a choice and is now a number";
        return Optional.of(Spelling.quote(variables.get(v)) + " was " + change);
      }
    }
    List<Column> was = answerLine();
    List<Column> is = next.answerLine();
    int[] kept = Arrays.stream(places(is, was)).filter(place -> place >= 0).toArray();
    // A column that moved or was renamed may be a label mended, or an answer changed.
    boolean ordered = IntStream.range(1, kept.length).allMatch(i -> kept[i - 1] < kept[i]);
    if (!ordered || kept.length < Math.min(was.size(), is.size())) {
      return Optional.of(
          "its answer was " + listed(names(was)) + " and is now " + listed(names(is)));
    }
    return Optional.empty();
  }

  private List<Column> answerLine() {
    return columnsOf(sources.stream().filter(source -> source.rule().isEmpty()).toList());
  }

  private static List<String> names(List<Column> columns) {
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
  private static String difference(List<String> was, List<String> is) {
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
