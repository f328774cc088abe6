package org.pisa4j.internal.assess.files;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.pisa4j.internal.assess.Fixtures.points;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pisa4j.internal.assess.comparison.RunResult;
import org.pisa4j.internal.text.TextFiles;
import org.pisa4j.protocol.BadInputException;

class FrontFileTest {
  private static final Path NAME = Path.of("p.txt");
  private static final String CLEAN = "1.0 2.5\n-3.0 4.0\n\n5.0 6.0\n\n";

  private static String rewritten(byte[] bytes) {
    return FrontFile.text(PointReader.parse(NAME, TextFiles.decode(NAME, bytes)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1 2.5\n-3 4\n\n5 6",
        "\ufeff1 2.5\r\n-3 4\r\n\r\n5 6\r\n",
        "1 2.5\r\r\n-3 4\r\r\n\r\r\n5 6\r\r\n",
        "\n\n  1\t2.5  \n\t-3   4\n \t\n\n\n5 6\n\n\n",
        "1.000000000e+000 2.500000000e+000 \n-3.0E0 +4. \n\n.5e1 60D-1 \n",
        "# año 1\n1 2.5 # best\n# a remark\n-3 4\n\n# more\n5 6\n#end",
        "# Run 1\n1 2.5\n-3 4\n# Run 2\n5 6\n",
        "mass cost\n1 2.5\n-3 4\n\n5 6\n",
        "f1,f2\n1,2.5\n-3, 4\n\n5,6\n",
        "1 2.5\nNaN 0\n-3 4\nInfinity 0\n\n5 6\n"
      })
  void ordinaryFormsGiveTheCleanFile(String text) {
    assertThat(rewritten(text.getBytes(UTF_8))).isEqualTo(CLEAN);
    assertThat(rewritten(text.getBytes(UTF_16))).isEqualTo(CLEAN);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "1 2/3 4 5    | p.txt:2: expected 2 values as on line 1, got 3",
        "1 2//3       | p.txt:3: expected 2 values as on line 1, got 1",
        "1 2/3 x      | p.txt:2: expected a number, got 'x'",
        "1 2/END      | p.txt:2: expected a number, got 'END'",
        "1.O 2.O/1 2  | p.txt:1: expected a number, got '1.O'",
        "0,25 0,5     | p.txt:1: expected a number, got '25 0'; write decimal points",
        "1 2/0,25 3   | p.txt:2: expected a number, got '0,25'; write decimal points",
        "1,5;2,5      | p.txt:1: expected a number, got '5;2'; write decimal points",
        "0,25/0,5     | p.txt:1: a comma here could be a decimal comma",
        "1 1e200      | p.txt:1: '1e200' is beyond the limit",
        "\"# only this\" | p.txt: holds no points"
      })
  void faultsNameTheLineAndTheCause(String lines, String message) {
    assertThatThrownBy(() -> PointReader.parse(NAME, lines.replace('/', '\n')))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith(message);
  }

  @Test
  void refusesFilesPastTheLimits() {
    assertThatThrownBy(() -> PointReader.parse(NAME, "1 ".repeat(1001)))
        .hasMessageContaining("limit of 1000 objectives");
    assertThatThrownBy(() -> PointReader.parse(NAME, "1\n\n".repeat(100_001)))
        .hasMessageContaining("limit of 100000 runs");
    assertThatThrownBy(() -> PointReader.parse(NAME, "1\n".repeat(1_000_001)))
        .hasMessageContaining("more than the limit of");
  }

  @Test
  void runsWithoutPointsKeepTheirNumbers(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("front.txt");
    List<double[]> last = points("0.1 1e-300; 1.00000001 1.00000004");
    FrontFile.write(
        file, List.of(RunResult.of(1, List.of()), RunResult.missing(2), RunResult.of(4, last)));

    assertThat(Files.readString(file))
        .isEqualTo(
            "# run 1: no feasible point\n\n# run 2: missing\n\n# run 3: missing\n\n"
                + "0.1 1.0E-300\n1.00000001 1.00000004\n\n");
    List<RunResult> runs = FrontFile.read(file);
    assertThat(runs).extracting(RunResult::missing).containsExactly(false, true, true, false);
    assertThat(runs.get(3).number()).isEqualTo(4);
    assertThat(runs.get(3).points()).containsExactlyElementsOf(last);
  }

  @Provide
  Arbitrary<byte[]> files() {
    Arbitrary<byte[]> nearlyRight =
        Arbitraries.of(
                "1",
                "2.5",
                "-",
                "e",
                "1e999",
                "nan",
                " ",
                " ",
                "\t",
                "\n",
                "\n",
                "\r",
                ",",
                ";",
                "#",
                "f",
                "# run 1: missing\n",
                "0x",
                "\u2003")
            .list()
            .ofMaxSize(14)
            .map(pieces -> String.join("", pieces).getBytes(UTF_8));
    return Arbitraries.oneOf(nearlyRight, Arbitraries.bytes().array(byte[].class).ofMaxSize(40));
  }

  @Property(seed = "1", tries = 4000)
  void anyBytesGiveRunsOrOurOwnError(@ForAll("files") byte[] bytes) {
    String once;
    try {
      once = rewritten(bytes);
    } catch (BadInputException e) {
      assertThat(e).hasMessageStartingWith("p.txt:");
      return;
    }
    assertThat(rewritten(once.getBytes(UTF_8))).isEqualTo(once);
  }
}
