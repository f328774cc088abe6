package org.pisa4j.internal.variators.formulas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pisa4j.problem.Domain;
import org.pisa4j.problem.Variable;

class FormulaTest {
  static final DesignNames NAMES =
      new DesignNames(
          List.of(
              new DesignNames.Input(Domain.of(Variable.real("x", -9, 9)), Map.of()),
              new DesignNames.Input(Domain.values("wing span", 2, 4), Map.of()),
              new DesignNames.Input(
                  Domain.choices("material", "steel", "{{x}} $1"),
                  Map.of("E", List.of("210000", "70000"), "card", List.of("a", "b")))));

  private static double value(String text) {
    SortedMap<String, Integer> outputs = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    outputs.put("tip", 0);
    return Formula.parse(text, NAMES, outputs).term().of(new double[] {3, 4, 1}, new double[] {-5});
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          1 + 2 * x - 8 / 4 / 2        | 6
          -x^2                         | -9
          2^3^2                        | 512
          2^-1                         | 0.5
          2^-1 * 4                     | 2
          2^-x^2 * 512                 | 1
          2 * -x^2 + 1                 | -17
          2**x - -1                    | 9
          1 - x - 1                    | -3
          1.5e3 * 1E-3 + .5            | 2
          ABS(Tip) + material.e / 1e4  | 12
          -material.E^2 / 7e4          | -70000
          'wing span' % x              | 1
          max(1, x, -2) + min(x, tip)  | -2
          hypot(x, 4) * cos(pi)        | -5
          log(e) + log10(100) + ln(1)  | 3
          ceil(log2(2^29)) + log2(0.5) | 28
          max(0,1,x) + min(1,500)      | 4
          round(2.5) + sqrt(x + 1)     | 5
          """)
  void followsTheRulesOfArithmetic(String text, double expected) {
    assertThat(value(text)).isCloseTo(expected, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          tipp                 | unknown name 'tipp'; did you mean 'tip'?
          material.EE          | did you mean 'material.E'?
          material             | is a choice and no number
          material.card        | is not a number for every choice
          sqr(x)               | did you mean 'sqrt'?
          random(1)            | unknown function 'random'
          abs(1, 2)            | 'abs' takes one argument, got 2
          x > 1                | unknown operator '>'
          (x + 1               | brace
          2 x                  | missing operator at character 3
          2,5                  | operand
          max(0, pi x^2)       | missing operator at character 11
          min(x, 1 000)        | missing operator at character 10
          max(0, 2 (x + 1))    | missing operator at character 10
          max(0, (x) (x))      | missing operator at character 12
          max(0, 2 sin(x))     | missing operator at character 10
          max(0, 2x)           | missing operator at character 9
          abs(x 'wing span')   | missing operator at character 7
          max(1, 2, x *)       | at character 14
          max(1, , x)          | missing operand at character 8
          max(0, (1, x))       | got a comma at character 10
          min(x, 1,500)        | comma at character 9
          min(x,1,000)         | comma at character 8
          max(0,5, x)          | comma at character 6
          """)
  void saysWhatIsWrong(String text, String message) {
    assertThatThrownBy(() -> value(text))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(message);
  }

  @Test
  void anyTextGivesANumberOrOurOwnError() {
    List<String> parts =
        List.of(
            "x", "1", "e", ".", "(", ")", ",", "-", "^", "*", "abs(", "max(", "'", "[", " ", "0x");
    int read = 0;
    for (int seed = 0; seed < 5000; seed++) {
      String text =
          new Random(seed)
              .ints(1 + seed % 7, 0, parts.size())
              .mapToObj(parts::get)
              .collect(Collectors.joining());
      try {
        value(text);
        read++;
      } catch (IllegalArgumentException e) {
        assertThat(e.getMessage()).as(text).isNotBlank();
      }
    }
    assertThat(read).isBetween(100, 4000);
    assertThatThrownBy(() -> value("-".repeat(3000) + "x"))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void aPercentIsNotTakenForARemainder() {
    assertThatThrownBy(() -> Formula.parse("50% - 1", new DesignNames(List.of()), new TreeMap<>()))
        .hasMessageContaining("would be a remainder");
  }
}
