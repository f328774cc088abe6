package org.pisa4j.internal.variators.external;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pisa4j.internal.text.Grammar;
import org.pisa4j.internal.text.Limits;
import org.pisa4j.internal.text.Numbers;
import org.pisa4j.internal.text.Spelling;
import org.pisa4j.internal.variators.files.TomlSection;
import org.pisa4j.internal.variators.folders.Command;
import org.pisa4j.internal.variators.formulas.DesignNames;
import org.pisa4j.internal.variators.formulas.Formula;
import org.pisa4j.internal.variators.formulas.Term;
import org.pisa4j.internal.variators.traits.Derived;
import org.pisa4j.problem.Constraint;
import org.pisa4j.problem.Objective;
import org.pisa4j.protocol.Parameter;
import org.pisa4j.protocol.Settings;

/** A problem file's objectives, constraints and outputs, and how they follow from an answer. */
final class Quantities {
  private static final Parameter<String> SENSE =
      Parameter.choice("sense", List.of("min", "max"), "").orElse("min");
  private static final Parameter<Double> OFFSET = TableKeys.number("offset").orElse(0.0);
  private static final Parameter<Double> WORST = Parameter.positive("worst", 1e97, "").orElse(1e9);
  private static final Parameter<String> SATISFIED = Parameter.text("satisfied", "");
  private static final Parameter<Double> TOLERANCE =
      Parameter.real("tolerance", 0, Double.POSITIVE_INFINITY, "");
  private static final Pattern RELATION = Pattern.compile("\\s*([<>=]?) *=\\s*(\\S+)\\s*");

  /** What the MOEA Framework allows an equality. */
  private static final double EQUALITY_TOLERANCE = 1e-10;

  /** In units of the last place: what the rounding of a few decimals adds up to. */
  private static final int ROUNDING = 8;

  private final List<Objective> objectives;
  private final List<Requirement> requirements;
  private final List<Output> outputs;
  private final int firstOutput;
  private final int[] answerPlaces;

  /** By place, in the order in which they are worked out. */
  private final SortedMap<Integer, Term> terms = new TreeMap<>();

  private final Map<Integer, String> formulas = new HashMap<>();
  private final Map<Integer, Integer> shownAt = new HashMap<>();
  private final Set<Integer> needNoAnswer = new HashSet<>();

  /** {@code taken} has the variables' names. */
  Quantities(TomlSection top, DesignNames design, Command command, Set<String> taken) {
    Set<String> outputNames = new HashSet<>(taken);
    Set<String> constraintNames = new HashSet<>();
    objectives =
        TableKeys.each(top, "objective", 1, Limits.OBJECTIVES, table -> objective(table, taken));
    requirements =
        TableKeys.each(
            top, "constraint", 0, Limits.VARIABLES, table -> constraint(table, constraintNames));
    outputs =
        TableKeys.each(
            top, "output", 0, Limits.VARIABLES, table -> Output.read(table, outputNames, command));
    List<TomlSection> tables =
        Stream.concat(top.tables("objective").stream(), top.tables("constraint").stream()).toList();
    firstOutput = tables.size();
    answerPlaces =
        outputs.isEmpty()
            ? IntStream.range(0, firstOutput).filter(i -> !tables.get(i).has("formula")).toArray()
            : IntStream.range(firstOutput, firstOutput + outputs.size()).toArray();
    SortedMap<String, Integer> known = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    Arrays.stream(answerPlaces).forEach(place -> known.putIfAbsent(name(place), place));
    for (int place = 0; place < firstOutput; place++) {
      if (tables.get(place).has("formula")) {
        addFormula(place, tables.get(place), design, known);
      } else if (!outputs.isEmpty()) {
        addNamesake(place, tables.get(place), known);
      }
      known.putIfAbsent(name(place), place);
    }
    for (int k : constraintsOnVariables()) {
      double limit = requirements.get(k).limit();
      terms.computeIfPresent(objectives.size() + k, (place, term) -> roundedTo(limit, term));
    }
  }

  /** Steps often land just on a limit, and 0.1 + 0.2 must not break "<=0.3". */
  private static Term roundedTo(double limit, Term term) {
    return (design, values) -> {
      double value = term.of(design, values);
      return Math.abs(value - limit) <= ROUNDING * Math.ulp(limit) ? limit : value;
    };
  }

  private String name(int place) {
    if (place < objectives.size()) {
      return objectives.get(place).name();
    }
    return place < firstOutput
        ? requirements.get(place - objectives.size()).constraint().name()
        : outputs.get(place - firstOutput).name();
  }

  private void addFormula(
      int place, TomlSection table, DesignNames design, SortedMap<String, Integer> known) {
    try {
      Formula formula = Formula.parse(table.string("formula"), design, known);
      formulas.put(place, formula.text());
      add(place, formula.term(), formula.places());
    } catch (IllegalArgumentException e) {
      throw table.error(
          "formula", "in the formula of " + Spelling.quote(name(place)) + ": " + e.getMessage());
    }
  }

  /** With no formula it is the output of its name, or else the objective. */
  private void addNamesake(int place, TomlSection table, SortedMap<String, Integer> known) {
    Integer source = known.get(name(place));
    if (source == null) {
      List<String> names = outputs.stream().map(Output::name).toList();
      throw table.error(
          "name",
          "with no 'formula', this must name an output: "
              + Spelling.unknown("output", name(place), names));
    }
    shownAt.putIfAbsent(source, place);
    add(place, (design, values) -> values[source], Set.of(source));
  }

  private void add(int place, Term term, Set<Integer> needs) {
    terms.put(place, term);
    if (needNoAnswer.containsAll(needs)) {
      needNoAnswer.add(place);
    }
  }

  private static Objective objective(TomlSection table, Set<String> taken) {
    table.allowOnly(List.of("name", "unit", "sense", "offset", "worst", "formula"));
    Settings settings = table.settings();
    return new Objective(
        TableKeys.uniqueName(table, taken),
        TableKeys.unit(table),
        settings.get(SENSE).equals("max"),
        settings.get(OFFSET),
        settings.get(WORST));
  }

  private static Requirement constraint(TomlSection table, Set<String> taken) {
    table.allowOnly(List.of("name", "satisfied", "tolerance", "formula"));
    String name = TableKeys.uniqueName(table, taken);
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

  List<Objective> objectives() {
    return objectives;
  }

  List<Requirement> requirements() {
    return requirements;
  }

  List<Output> outputs() {
    return outputs;
  }

  /** As {@link Derived#outputs}. */
  List<Derived.Output> described() {
    List<Derived.Output> described = new ArrayList<>();
    for (Output output : outputs) {
      int place = firstOutput + described.size();
      described.add(
          new Derived.Output(
              output.name(), output.unit(), output.ruleLine(), shownAt.getOrDefault(place, place)));
    }
    return List.copyOf(described);
  }

  String formula(int place) {
    return formulas.getOrDefault(place, "");
  }

  int[] answerPlaces() {
    return answerPlaces.clone();
  }

  /** How many numbers the answer line holds. */
  int onAnswerLine() {
    return outputs.isEmpty()
        ? answerPlaces.length
        : (int) outputs.stream().filter(output -> output.rule() == null).count();
  }

  /** What the answer line holds, for a message. */
  String expectedLine() {
    if (!outputs.isEmpty()) {
      return Grammar.count(onAnswerLine(), "output");
    }
    int ofObjectives =
        (int) Arrays.stream(answerPlaces).filter(place -> place < objectives.size()).count();
    int ofConstraints = answerPlaces.length - ofObjectives;
    return Grammar.count(ofObjectives, "objective")
        + (ofConstraints == 0 ? "" : " and " + Grammar.count(ofConstraints, "constraint"));
  }

  double[] values(double[] design, double[] answer) {
    double[] values = new double[firstOutput + outputs.size()];
    for (int i = 0; i < answer.length; i++) {
      values[answerPlaces[i]] = answer[i];
    }
    terms.forEach((place, term) -> values[place] = term.of(design, values) + 0.0);
    return values;
  }

  int[] constraintsOnVariables() {
    return IntStream.range(0, requirements.size())
        .filter(k -> needNoAnswer.contains(objectives.size() + k))
        .toArray();
  }
}
