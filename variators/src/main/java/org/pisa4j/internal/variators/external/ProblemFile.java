package org.pisa4j.internal.variators.external;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.FilenameUtils;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.process.Child;
import org.pisa4j.internal.text.Limits;
import org.pisa4j.internal.text.Numbers;
import org.pisa4j.internal.text.Spelling;
import org.pisa4j.internal.variators.files.TomlSection;
import org.pisa4j.problem.Constraint;
import org.pisa4j.problem.Objective;
import org.pisa4j.problem.Problem;
import org.pisa4j.problem.ProblemProvider;
import org.pisa4j.problem.Variable;
import org.pisa4j.protocol.BadInputException;
import org.pisa4j.protocol.Parameter;
import org.pisa4j.protocol.Settings;

/** Reads the TOML file that describes a user's simulator. */
public final class ProblemFile implements ProblemProvider {
  public static final Parameter<Double> TIMEOUT =
      Parameter.positive("timeout", 1e9, "seconds that one evaluation may take").unset("no limit");
  public static final Parameter<Integer> RETRIES =
      Parameter.integer("retries", 0, 1000, "further attempts at a design that fails").orElse(0);

  private static final Parameter<Double> GRACE =
      Parameter.real("grace", 0, (double) Child.LONGEST_GRACE.toSeconds(), "")
          .orElse((double) Child.GRACE.toSeconds());
  private static final Parameter<Boolean> ONCE = Parameter.flag("once", "").orElse(false);
  private static final Parameter<Path> TEMPLATE = Parameter.file("template", "");
  private static final Parameter<String> NAME = Parameter.text("name", "");
  private static final Parameter<Double> LOWER = number("lower");
  private static final Parameter<Double> UPPER = number("upper");
  private static final Parameter<Boolean> INTEGER = Parameter.flag("integer", "").orElse(false);
  private static final Parameter<String> SENSE =
      Parameter.choice("sense", List.of("min", "max"), "").orElse("min");
  private static final Parameter<Double> OFFSET = number("offset").orElse(0.0);
  private static final Parameter<Double> WORST = Parameter.positive("worst", 1e97, "").orElse(1e9);
  private static final Parameter<String> SATISFIED = Parameter.text("satisfied", "");
  private static final Parameter<Double> TOLERANCE =
      Parameter.real("tolerance", 0, POSITIVE_INFINITY, "");

  private static final Pattern RELATION = Pattern.compile("\\s*([<>=]?) *=\\s*(\\S+)\\s*");

  /** What the MOEA Framework allows an equality. */
  private static final double EQUALITY_TOLERANCE = 1e-10;

  /** Past this, doubles skip whole numbers. */
  private static final double LARGEST_WHOLE = 0x1p53;

  /** Columns that result files add to the user's own. */
  private static final Set<String> RESERVED = Set.of("violation", "folder", "failure");

  private final Command command;
  private final List<Variable> variables;
  private final List<Objective> objectives;
  private final List<Requirement> constraints;
  private final Parameter<Double> timeout;
  private final Parameter<Integer> retries;

  private ProblemFile(TomlSection top) {
    top.allowOnly(
        List.of(
            "command",
            "timeout",
            "retries",
            "grace",
            "once",
            "template",
            "variable",
            "objective",
            "constraint"));
    Settings settings = top.settings("command", "variable", "objective", "constraint");
    Optional<Double> limit = settings.find(TIMEOUT);
    timeout = limit.isPresent() ? TIMEOUT.orElse(limit.get()) : TIMEOUT;
    retries = RETRIES.orElse(settings.get(RETRIES));
    command = command(top, settings);
    Set<String> columns = new HashSet<>();
    variables = each(top, "variable", 1, Limits.VARIABLES, table -> variable(table, columns));
    objectives = each(top, "objective", 1, Limits.OBJECTIVES, table -> objective(table, columns));
    Set<String> names = new HashSet<>();
    constraints = each(top, "constraint", 0, Limits.VARIABLES, table -> constraint(table, names));
  }

  /** Reads and checks the file now. The file's own time-out and retries are its keys' defaults. */
  public static ProblemProvider provider(Path file) {
    return new ProblemFile(TomlSection.read(file));
  }

  @Override
  public String name() {
    return FilenameUtils.removeExtension(String.valueOf(command.file().getFileName()));
  }

  @Override
  public String description() {
    return command.words().isEmpty()
        ? "evaluated through ask and tell"
        : "the simulator " + command.shown();
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(timeout, retries);
  }

  @Override
  public Problem create(Settings settings) {
    RetryPolicy retryPolicy =
        new RetryPolicy(settings.find(timeout).orElse(POSITIVE_INFINITY), settings.get(retries));
    return new ExternalProblem(command, retryPolicy, variables, objectives, constraints);
  }

  /** Refuses a file that serves only {@code ask} and {@code tell}. */
  public static void requireCommand(ProblemProvider provider) {
    if (provider instanceof ProblemFile file) {
      file.command.requireProgram();
    }
  }

  private static Parameter<Double> number(String key) {
    return Parameter.real(key, NEGATIVE_INFINITY, POSITIVE_INFINITY, "");
  }

  private static Command command(TomlSection top, Settings settings) {
    List<String> words = top.has("command") ? top.strings("command") : List.of();
    if (top.has("command") && (words.isEmpty() || words.get(0).isBlank())) {
      throw top.error(
          "command", "'command' must name a program, as in command = [\"python3\", \"model.py\"]");
    }
    if (words.stream().anyMatch(word -> word.indexOf(0) >= 0)) {
      throw top.error("command", "'command' cannot hold a NUL character");
    }
    boolean once = settings.get(ONCE);
    @Nullable Path template = settings.find(TEMPLATE).orElse(null);
    if (template != null && !once) {
      throw top.error("template", "'template' needs once = true");
    }
    if (template != null && !Files.isDirectory(top.file().resolveSibling(template))) {
      throw settings.invalid(TEMPLATE, "must be a folder, relative to this file");
    }
    Duration grace = Duration.ofMillis(Math.round(1000 * settings.get(GRACE)));
    return new Command(top.file(), words, once, template, grace);
  }

  private static <T> List<T> each(
      TomlSection top, String key, int least, int most, Function<TomlSection, T> reader) {
    List<TomlSection> tables = top.tables(key);
    if (tables.size() < least) {
      throw new BadInputException(top.file() + ": needs at least one [[" + key + "]]");
    }
    if (tables.size() > most) {
      throw top.error(key, "has more than the limit of " + most + " [[" + key + "]] tables");
    }
    List<T> items = new ArrayList<>();
    tables.forEach(table -> items.add(reader.apply(table)));
    return List.copyOf(items);
  }

  private static Variable variable(TomlSection table, Set<String> taken) {
    table.allowOnly(List.of("name", "unit", "lower", "upper", "integer"));
    String name = uniqueName(table, taken);
    double lower = required(table, LOWER);
    double upper = required(table, UPPER);
    boolean integer = table.settings().get(INTEGER);
    if (integer && Math.max(-lower, upper) > LARGEST_WHOLE) {
      throw table.error("integer", "the bounds of '" + name + "' must be within 2^53 of 0");
    }
    try {
      return new Variable(name, unit(table), lower, upper, integer);
    } catch (IllegalArgumentException e) {
      throw table.error("lower", String.valueOf(e.getMessage()));
    }
  }

  private static Objective objective(TomlSection table, Set<String> taken) {
    table.allowOnly(List.of("name", "unit", "sense", "offset", "worst"));
    Settings settings = table.settings();
    return new Objective(
        uniqueName(table, taken),
        unit(table),
        settings.get(SENSE).equals("max"),
        settings.get(OFFSET),
        settings.get(WORST));
  }

  private static Requirement constraint(TomlSection table, Set<String> taken) {
    table.allowOnly(List.of("name", "satisfied", "tolerance"));
    String name = uniqueName(table, taken);
    String expected = "must be <=, >= or = and then a number, as in \"<=0\" or \">=2.5\"";
    if (!table.has("satisfied")) {
      throw table.error("satisfied", "'satisfied' is required, and " + expected);
    }
    Settings settings = table.settings();
    Matcher parts = RELATION.matcher(settings.get(SATISFIED));
    if (!parts.matches()) {
      throw settings.invalid(SATISFIED, expected);
    }
    double limit =
        Numbers.parseFinite(parts.group(2))
            .orElseThrow(() -> settings.invalid(SATISFIED, expected));
    Constraint.Relation relation =
        switch (parts.group(1)) {
          case "<" -> Constraint.Relation.AT_MOST_ZERO;
          case ">" -> Constraint.Relation.AT_LEAST_ZERO;
          default -> Constraint.Relation.ZERO;
        };
    double usual = relation == Constraint.Relation.ZERO ? EQUALITY_TOLERANCE : 0;
    Constraint constraint = new Constraint(name, relation, settings.find(TOLERANCE).orElse(usual));
    // Adding zero makes -0 the same limit as 0.
    return new Requirement(constraint, limit + 0.0);
  }

  private static String uniqueName(TomlSection table, Set<String> taken) {
    String name = required(table, NAME);
    String folded = name.toLowerCase(Locale.ROOT);
    if (RESERVED.contains(folded)) {
      throw table.error("name", "result files use the name " + Spelling.quote(name) + " already");
    }
    if (!taken.add(folded)) {
      throw table.error(
          "name", "the name " + Spelling.quote(name) + " is used twice; letter case is ignored");
    }
    return name;
  }

  private static String unit(TomlSection table) {
    return table.settings().entries().stream()
        .filter(entry -> entry.key().equalsIgnoreCase("unit"))
        .map(entry -> entry.text().strip())
        .findFirst()
        .orElse("");
  }

  private static <T> T required(TomlSection table, Parameter<T> parameter) {
    String key = parameter.key();
    if (!table.has(key)) {
      throw table.error(key, "'" + key + "' is required, and must be " + parameter.expected());
    }
    return table.settings().get(parameter);
  }
}
