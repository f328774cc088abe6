package org.pisa4j.internal.variators.formulas;

import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.pisa4j.internal.text.Numbers;
import org.pisa4j.problem.Domain;
import org.pisa4j.problem.Variable;

/** Finds a format with which the simulator gets another design than the tables show. */
final class Rounding {
  private static final double MOST_ERROR = 0.01;

  /** A prime, so that the places tried between round bounds are not round. */
  private static final int PLACES = 97;

  private Rounding() {}

  /**
   * Such as "2.2E-4 as 0.000", if the format moves a value by more than a hundredth of its scale.
   */
  static Optional<String> example(DesignNames.Reference reference, NumberStyle style) {
    if (style.isText()) {
      return Optional.empty();
    }
    for (double value : reference.numbers().orElseGet(() -> someValues(reference.domain()))) {
      String written = style.write(value).strip();
      if (Math.abs(Double.parseDouble(written) - value) > MOST_ERROR * scale(reference, value)) {
        return Optional.of(Numbers.rounded(value, 6) + " as " + written);
      }
    }
    return Optional.empty();
  }

  /** The values that a format writes longest: the bounds, and many digits at each size and sign. */
  static DoubleStream longest(Domain domain) {
    DoubleStream sizes =
        IntStream.rangeClosed(-6, 20)
            .mapToDouble(power -> Double.parseDouble("1.2345678912345678e" + power))
            .flatMap(size -> DoubleStream.of(-size, size));
    DoubleStream bounds = DoubleStream.of(domain.variable().upper(), domain.variable().lower());
    return Stream.of(
            bounds,
            domain.values().stream().mapToDouble(Double::doubleValue),
            DoubleStream.of(someValues(domain)),
            sizes)
        .flatMapToDouble(values -> values)
        .map(domain::nearest);
  }

  private static double[] someValues(Domain domain) {
    if (domain.size() > 0) {
      return LongStream.range(0, Math.min(domain.size(), PLACES))
          .mapToDouble(domain::value)
          .toArray();
    }
    double lower = domain.variable().lower();
    double upper = domain.variable().upper();
    return IntStream.rangeClosed(0, PLACES)
        .mapToDouble(k -> (double) k / PLACES)
        .map(
            share ->
                domain.isLog()
                    ? StrictMath.pow(lower, 1 - share) * StrictMath.pow(upper, share)
                    : lower * (1 - share) + upper * share)
        .map(domain::nearest)
        .toArray();
  }

  /** The step, the range of a plain number, and else the value itself. */
  private static double scale(DesignNames.Reference reference, double value) {
    Domain domain = reference.domain();
    Variable variable = domain.variable();
    double range = variable.upper() - variable.lower();
    boolean plain = domain.size() == 0 && !domain.isLog() && range > 0;
    return domain.step().orElse(plain ? range : Math.abs(value));
  }
}
