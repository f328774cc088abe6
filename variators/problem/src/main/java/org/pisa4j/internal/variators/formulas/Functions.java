package org.pisa4j.internal.variators.formulas;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.pisa4j.internal.text.Spelling;

/** All that a formula can call. Results are the same on every machine. */
final class Functions {
  private static final Map<String, DoubleUnaryOperator> OF_ONE =
      Map.ofEntries(
          Map.entry("abs", Math::abs),
          Map.entry("sqrt", Math::sqrt),
          Map.entry("cbrt", StrictMath::cbrt),
          Map.entry("exp", StrictMath::exp),
          Map.entry("ln", StrictMath::log),
          Map.entry("log", StrictMath::log),
          Map.entry("log10", StrictMath::log10),
          Map.entry("log2", Functions::log2),
          Map.entry("sin", StrictMath::sin),
          Map.entry("cos", StrictMath::cos),
          Map.entry("tan", StrictMath::tan),
          Map.entry("asin", StrictMath::asin),
          Map.entry("acos", StrictMath::acos),
          Map.entry("atan", StrictMath::atan),
          Map.entry("sinh", StrictMath::sinh),
          Map.entry("cosh", StrictMath::cosh),
          Map.entry("tanh", StrictMath::tanh),
          Map.entry("floor", Math::floor),
          Map.entry("ceil", Math::ceil),
          Map.entry("round", x -> Math.copySign(Math.floor(Math.abs(x) + 0.5), x)),
          Map.entry("sign", Math::signum));
  private static final Map<String, DoubleBinaryOperator> OF_TWO =
      Map.of("pow", StrictMath::pow, "atan2", StrictMath::atan2);
  private static final Map<String, DoubleBinaryOperator> OF_SEVERAL =
      Map.of("min", Math::min, "max", Math::max, "hypot", StrictMath::hypot);
  private static final Map<String, DoubleBinaryOperator> OPERATORS =
      Map.of(
          "+", (a, b) -> a + b,
          "-", (a, b) -> a - b,
          "*", (a, b) -> a * b,
          "/", (a, b) -> a / b,
          "%", (a, b) -> a % b,
          "^", StrictMath::pow);

  private Functions() {}

  /** Exact at powers of two, where floor and ceil would show the quotient's rounding. */
  private static double log2(double x) {
    double quotient = StrictMath.log(x) / StrictMath.log(2);
    return StrictMath.pow(2, Math.rint(quotient)) == x ? Math.rint(quotient) : quotient;
  }

  static Term operator(String sign, List<Term> operands) {
    DoubleBinaryOperator operator = OPERATORS.get(sign);
    if (operator != null && operands.size() == 2) {
      return fold(operator, operands);
    }
    if (operands.size() == 1 && (sign.equals("-") || sign.equals("+"))) {
      Term operand = operands.get(0);
      return sign.equals("+") ? operand : (design, values) -> -operand.of(design, values);
    }
    throw new IllegalArgumentException(
        "unknown operator " + Spelling.quote(sign) + "; expected one of + - * / % ^");
  }

  static Term call(String typed, List<Term> arguments) {
    String name = typed.toLowerCase(Locale.ROOT);
    DoubleUnaryOperator ofOne = OF_ONE.get(name);
    DoubleBinaryOperator ofMore = OF_TWO.getOrDefault(name, OF_SEVERAL.get(name));
    int count = arguments.size();
    if (ofOne != null) {
      require(count == 1, name, "one argument", count);
      Term argument = arguments.get(0);
      return (design, values) -> ofOne.applyAsDouble(argument.of(design, values));
    }
    if (ofMore == null) {
      List<String> known =
          Stream.of(OF_ONE, OF_TWO, OF_SEVERAL)
              .flatMap(map -> map.keySet().stream())
              .sorted()
              .toList();
      throw new IllegalArgumentException(Spelling.unknown("function", typed, known));
    }
    boolean several = OF_SEVERAL.containsKey(name);
    require(
        count == 2 || (several && count > 2),
        name,
        several ? "two or more arguments" : "two arguments",
        count);
    return fold(ofMore, arguments);
  }

  private static void require(boolean holds, String name, String expected, int count) {
    if (!holds) {
      throw new IllegalArgumentException("'" + name + "' takes " + expected + ", got " + count);
    }
  }

  private static Term fold(DoubleBinaryOperator operator, List<Term> terms) {
    return (design, values) -> {
      double result = terms.get(0).of(design, values);
      for (int i = 1; i < terms.size(); i++) {
        result = operator.applyAsDouble(result, terms.get(i).of(design, values));
      }
      return result;
    };
  }
}
