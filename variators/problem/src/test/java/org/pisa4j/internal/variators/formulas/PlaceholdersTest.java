package org.pisa4j.internal.variators.formulas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pisa4j.problem.Domain;
import org.pisa4j.problem.Variable;

class PlaceholdersTest {
  private static String fill(String text, double x) {
    return Placeholders.parse(text, FormulaTest.NAMES).fill(new double[] {x, 4, 1});
  }

  /** The expected texts are those of C's printf, and for a fitted field were counted out. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          %8.3f   | 3.14159  | [   3.142]
          %-7.1f  | -2.25    | [-2.2   ]
          %08.2f  | -1.005   | [-0001.00]
          %+.2e   | 12345    | [+1.23e+04]
          %12.4E  | 1e-120   | [ 1.0000E-120]
          %.0e    | 25       | [2e+01]
          %g      | 100000   | [100000]
          %g      | 1e6      | [1e+06]
          %g      | 0.000125 | [0.000125]
          %.3g    | 0        | [0]
          %.3G    | 1.5e-10  | [1.5E-10]
          %4d     | 12       | [  12]
          fit8    | 15000    | [ 15000.0]
          fit8    | 1234567  | [1234567.]
          fit8    | 12345678 | [1.2346E7]
          fit8    | -3.1415926 | [-3.14159]
          fit8    | 0.123456789 | [.1234568]
          fit8    | -1.23456e-9 | [-1.23E-9]
          fit8    | 9999999.7 | [    1.E7]
          fit8    | 0        | [     0.0]
          """)
  void formatsAsCDoes(String format, double x, String expected) {
    assertThat(fill("[{{x:" + format + "}}]", x)).isEqualTo(expected);
  }

  @Test
  void aNumberTakesAtMostTwentyCharactersAndKeepsThirteenDigits() {
    Random random = new Random(1);
    for (int i = 0; i < 2000; i++) {
      double x = (random.nextDouble() - 0.5) * StrictMath.pow(10, random.nextInt(600) - 300);
      String text = fill("{{x}}", x);
      assertThat(text).hasSizeLessThanOrEqualTo(20);
      assertThat(Double.parseDouble(text)).isCloseTo(x, within(Math.abs(x) * 1e-12));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "%8.3f, 1, 15000, 15000.000",
    "%8.3f, 1, 9999.9996, 10000.000",
    "%8.3f, -1000, 1, -1000.000",
    "%10.4e, -1.5, 1, -1.5000e+00",
    "%10.4e, 1e-100, 1, 1.0000e-100",
    "%8g, 0, 1, 0.0103093",
    "%9.4g, -1, 100, -1.235e-06",
    "%3d, 0, 1000, 1000",
    "%8s, 0, 1, 0.010309278350515464",
    "fit4, -1e10, 0, -1.E10",
    "%8.3f, -999, 9999,",
    "%1.6e, -1, 1,",
    "%.3f, -1e9, 1e9,",
    "fit8, -1e30, 1e30,"
  })
  void aValueThatCanOutgrowItsFieldIsRefused(
      String format, double lower, double upper, @Nullable String text) {
    DesignNames.Input x =
        new DesignNames.Input(Domain.of(Variable.real("x", lower, upper)), Map.of());
    Placeholders line = Placeholders.parse("{{x:" + format + "}}", new DesignNames(List.of(x)));
    Placeholders.parse("x = {{x:" + format + "}}", new DesignNames(List.of(x))).requireFit();
    if (text == null) {
      line.requireFit();
    } else {
      assertThatThrownBy(line::requireFit).hasMessageContaining("can be '" + text + "'");
    }
  }

  @Test
  void namesStayTextAndOtherBracesStay() {
    assertThat(
            fill("{{ X }} {{wing span}} {{material}} {{material.e}} {{{x}}} {{1,2},{3}} {{}}", 2))
        .isEqualTo("2.0 4 {{x}} $1 70000 {2.0} {{1,2},{3}} {{");
    assertThatThrownBy(() -> fill("{{x}, 1", 2)).hasMessageContaining("must end with }}");
    assertThatThrownBy(() -> fill("{{material:%d}}", 2)).hasMessageContaining("is text");
    assertThatThrownBy(() -> fill("{{x:%n}}", 2)).hasMessageContaining("expected a format");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {{c:%8.3f}}  | 1.0E-5 as 0.000
          {{c:%.3e}}   |
          {{c}}        |
          {{t:%d}}     | 10.5 as 10
          {{t:%.1f}}   |
          {{x:%.0f}}   | -0.979381 as -1
          {{x:%.2f}}   |
          {{m.k:%.2f}} | 0.004 as 0.00
          """)
  void findsAFormatThatChangesTheDesign(String text, @Nullable String example) {
    DesignNames names =
        new DesignNames(
            List.of(
                new DesignNames.Input(Domain.log(Variable.real("c", 1e-5, 1)), Map.of()),
                new DesignNames.Input(Domain.stepped(Variable.real("t", 10, 20), 0.5), Map.of()),
                new DesignNames.Input(Domain.of(Variable.real("x", -1, 1)), Map.of()),
                new DesignNames.Input(
                    Domain.choices("m", "p", "q"), Map.of("k", List.of("3", "0.004")))));
    List<String> found = Placeholders.parse(text, names).coarseFormats();
    assertThat(found)
        .hasSize(example == null ? 0 : 1)
        .allMatch(one -> one.contains("writes " + example + ","));
  }
}
