package org.pisa4j.problem;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.text.Numbers;
import org.pisa4j.internal.text.Spelling;

/**
 * A variable with the values that it may take: all within its bounds, those in steps or in a list,
 * or named choices. Immutable.
 *
 * <p>A design holds the value itself, and for a choice its index in {@link #choices}.
 */
public final class Domain {
  /** Past this, neighbouring steps might not be different numbers. */
  private static final double MOST_STEPS_FROM_ZERO = 1e14;

  private final Variable variable;
  private final boolean log;
  private final double step;
  private final List<Double> values;
  private final List<String> choices;
  private final BigDecimal decimalLower;
  private final BigDecimal decimalStep;
  private final long size;

  private Domain(
      Variable variable, boolean log, double step, List<Double> values, List<String> choices) {
    this.variable = variable;
    this.log = log;
    this.step = step;
    this.values = values;
    this.choices = choices;
    if (step > 0) {
      // In decimals, so that three steps of 0.1 are 0.3.
      decimalLower = decimal(variable.lower());
      decimalStep = decimal(step);
      BigDecimal range = decimal(variable.upper()).subtract(decimalLower);
      size = range.divideToIntegralValue(decimalStep).longValue() + 1;
    } else {
      decimalLower = BigDecimal.ZERO;
      decimalStep = BigDecimal.ZERO;
      size = (long) values.size() + choices.size();
    }
  }

  private static BigDecimal decimal(double value) {
    return new BigDecimal(Numbers.exact(value));
  }

  /** All that the variable allows. */
  public static Domain of(Variable variable) {
    return new Domain(variable, false, 0, List.of(), List.of());
  }

  /** The same, searched by decades. The lower bound must be above 0. */
  public static Domain log(Variable variable) {
    require(
        variable.lower() > 0,
        variable.name(),
        "is searched by decades, so its lower bound must be above 0, got "
            + Numbers.plain(variable.lower()));
    return new Domain(variable, true, 0, List.of(), List.of());
  }

  /** The lower bound, and each whole number of steps above it up to the upper bound. */
  public static Domain stepped(Variable variable, double step) {
    String name = variable.name();
    String got = ", got " + Numbers.plain(step);
    double range = variable.upper() - variable.lower();
    require(step > 0 && Double.isFinite(step), name, "needs a step above 0" + got);
    require(
        Math.max(-variable.lower(), variable.upper()) / step <= MOST_STEPS_FROM_ZERO,
        name,
        "needs a step of at least 1e-14 of its bounds" + got);
    require(!variable.integer() || step == Math.rint(step), name, "needs a whole step" + got);
    Domain domain = new Domain(variable, false, step, List.of(), List.of());
    require(range == 0 || domain.size > 1, name, "needs a step within its bounds" + got);
    return domain;
  }

  /** One or more different numbers, such as standard sizes. They are searched in order of size. */
  public static Domain values(String name, double... values) {
    List<Double> sorted = Arrays.stream(values).map(value -> value + 0.0).sorted().boxed().toList();
    require(
        !sorted.isEmpty() && sorted.stream().allMatch(Double::isFinite),
        name,
        "needs one or more finite values");
    for (int i = 1; i < sorted.size(); i++) {
      require(
          sorted.get(i - 1) < sorted.get(i),
          name,
          "has the value " + Numbers.plain(sorted.get(i)) + " twice");
    }
    Variable bounds = Variable.real(name, sorted.get(0), sorted.get(sorted.size() - 1));
    return new Domain(bounds, false, 0, sorted, List.of());
  }

  /** One or more different names, such as materials. Their order means nothing to the search. */
  public static Domain choices(String name, String... choices) {
    require(choices.length > 0, name, "needs one or more choices");
    Set<String> seen = new HashSet<>();
    for (String choice : choices) {
      require(
          !choice.isEmpty()
              && choice.equals(choice.strip())
              && choice.chars().noneMatch(Character::isISOControl),
          name,
          "needs choices that are one line with no blank at either end, got "
              + Spelling.quote(choice));
      require(seen.add(choice), name, "has the choice " + Spelling.quote(choice) + " twice");
    }
    return new Domain(
        Variable.whole(name, 0, choices.length - 1L), false, 0, List.of(), List.of(choices));
  }

  private static void require(boolean holds, String name, String fault) {
    if (!holds) {
      throw new IllegalArgumentException("'" + name + "' " + fault);
    }
  }

  /** One for each variable of any problem. */
  public static List<Domain> allOf(Problem problem) {
    return problem instanceof MixedProblem mixed
        ? List.copyOf(mixed.domains())
        : problem.variables().stream().map(Domain::of).toList();
  }

  /** This domain with a unit. */
  public Domain in(String unit) {
    return new Domain(variable.in(unit), log, step, values, choices);
  }

  /** Its name, unit and bounds. Those of choices are their first and last index. */
  public Variable variable() {
    return variable;
  }

  /** Whether it is searched by decades. */
  public boolean isLog() {
    return log;
  }

  /** Empty unless it is {@link #stepped}. */
  public OptionalDouble step() {
    return step > 0 ? OptionalDouble.of(step) : OptionalDouble.empty();
  }

  /** In rising order; empty unless it was made from a list of numbers. */
  public List<Double> values() {
    return values;
  }

  /** In the order given; empty unless it was made from names. */
  public List<String> choices() {
    return choices;
  }

  /** How many steps, values or choices it has; 0 if only its variable's bounds limit it. */
  public long size() {
    return size;
  }

  /** What a design holds for one of those, counted from 0. */
  public double value(long index) {
    Objects.checkIndex(index, size);
    if (step > 0) {
      return decimalLower.add(decimalStep.multiply(BigDecimal.valueOf(index))).doubleValue();
    }
    return values.isEmpty() ? (double) index : values.get((int) index);
  }

  /** The index of the step, value or choice nearest to a number; 0 if it has none. */
  public long index(double value) {
    if (values.isEmpty()) {
      long steps = Math.round(step > 0 ? (value - variable.lower()) / step : value);
      return Math.max(0, Math.min(size - 1, steps));
    }
    int found = Collections.binarySearch(values, value);
    int above = Math.min(values.size() - 1, found < 0 ? -found - 1 : found);
    return above > 0 && value - values.get(above - 1) < values.get(above) - value
        ? above - 1
        : above;
  }

  /** The allowed value nearest to a number. */
  public double nearest(double value) {
    return size == 0 ? variable.nearest(value) : value(index(value));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Domain domain && parts().equals(domain.parts());
  }

  @Override
  public int hashCode() {
    return parts().hashCode();
  }

  private List<Object> parts() {
    return List.of(variable, log, step, values, choices);
  }

  /** What it allows, such as "a number from 10 to 60 in steps of 0.5". */
  @Override
  public String toString() {
    if (size > 0 && step == 0) {
      return "one of "
          + String.join(
              ", ", values.isEmpty() ? choices : values.stream().map(Numbers::plain).toList());
    }
    return (variable.integer() ? "a whole number from " : "a number from ")
        + Numbers.plain(variable.lower())
        + " to "
        + Numbers.plain(variable.upper())
        + (step > 0 ? " in steps of " + Numbers.plain(step) : "");
  }
}
