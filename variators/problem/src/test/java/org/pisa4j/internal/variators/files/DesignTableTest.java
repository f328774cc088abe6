package org.pisa4j.internal.variators.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pisa4j.problem.Domain;
import org.pisa4j.problem.Variable;
import org.pisa4j.protocol.BadInputException;

class DesignTableTest {
  private static final Path FILE = Path.of("d.csv");
  private static final List<Domain> VARIABLES =
      List.of(Domain.of(Variable.real("x", 0, 5000)), Domain.of(Variable.whole("n", 0, 9)));

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x,n\n0.5,2\n1.25,3",
        "N , X ,note\n2, 0.5 ,\"a, b\"\n\n,,\n3,1.25,\n",
        "x;n\n0,5;2\n1,25;3\n",
        "sep=;\nTrials of x and n;\n\nx;n;\n0.5;2;\n1.25;3;\n",
        "x\tn\n0,5\t2\n1,25\t3",
        "\"x\",\"n\"\n\"0,5\",\"2\"\n\"1,25\",\"3\"\n",
        "A 5\" title\nx,n\n0.5,2\n# note\nx,n\n125E-2,3.0\n",
        "x  n\n0.5  2\n 1.25 3\n",
        "%eval_id interface x n f1\n1 NO_ID 0.5 2 9\n2 NO_ID 1.25 3 9\n",
        "Trials of x and n\nid x n\n1 0.5 2\n# a b\n2 1.25 3 # best\n",
        "# x n\n5.0e-01 2.0e+00\n1.25 3\n",
        "# x,n\n5.0e-01,2\n1.250+000,3\n",
        "# x n\nn,x\n2,0.5\n3,1.25",
        "#,x,n\n#1,0.5,2\n#2,1.25,3",
        "\"x\" \"n\"\n\"1\" 0.5 2\n\"2\" 1.25 3\n",
        "x,n,\"note\n(optional)\"\n0.5,2,\"a\n\nb\"\n1.25,3,5\" #2\n"
      })
  void readsEachFormAsTheCleanTable(String text) {
    assertThat(DesignTable.parse(FILE, text, VARIABLES))
        .containsExactly(new double[] {0.5, 2}, new double[] {1.25, 3});
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "x,m/1,2|d.csv:1: expected a header that names every variable, but found no column 'n'",
        "x,n/0.5,1/-3,1|d.csv:3: 'x' must be a number from 0 to 5000, got '-3'",
        "x,n/NaN,1|d.csv:2: 'x' must be",
        "x,n/1|d.csv:2: 'n' must be",
        "x,n/1,1.5|'n' must be a whole number",
        "x,n/0,5,2|decimal commas need semicolons",
        "x,n/\"1,234\",2|thousands separator",
        "x;n/1,5;2/1.234;2|has a comma, and line 3 a point",
        "x,n,X/1,2,3|stands twice",
        "x,n/|found none",
        "id x n/0.5 2|d.csv:2: expected 3 cells, as in the header, got 2",
        "x,n/\"1,2|a quoted cell"
      })
  void namesTheCauseOfWhatItCannotRead(String text, String message) {
    assertThatThrownBy(() -> DesignTable.parse(FILE, text.replace('/', '\n'), VARIABLES))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void anyTextGivesDesignsOrOurOwnError() {
    Random random = new Random(1);
    for (int i = 0; i < 5000; i++) {
      String text =
          (i % 2 == 0 ? "x,n\n" : "")
              + random
                  .ints(random.nextInt(14), 0, 14)
                  .mapToObj(k -> "xn,;\t \"\n1.2#e-".substring(k, k + 1))
                  .collect(Collectors.joining());
      try {
        assertThat(DesignTable.parse(FILE, text, VARIABLES))
            .allMatch(design -> design[0] >= 0 && design[1] <= 9);
      } catch (BadInputException e) {
        assertThat(e).hasMessageStartingWith("d.csv:");
      }
    }
  }
}
