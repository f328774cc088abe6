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
import org.pisa4j.internal.assess.runs.RunResult;
import org.pisa4j.internal.io.TextFiles;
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
        "1 2.5\n-3 4\n#\n5 6\n#\n",
        "//NFE=100\n1 2.5\n-3 4\n#\n//NFE=200\n5 6\n#\n",
        "# NumberOfVariables=1\n# NumberOfObjectives=2\n# NumberOfConstraints=1\n//NFE=1\n0110 1 2.5 0\n2,0,1 -3 4 0\n#\n- 5 6 0\n#",
        "# Variables = 1\n# Objectives = 2\n9 1 2.5\n9 -3 4\n#\n9 5 6\n#",
        "# Objectives = 2\n# Objective.1.Definition=Maximize\n-1 2.5\n3 4\n#\n-5 6",
        "0,1\n1.0,2.5\n-3.0,4.0\n\n5.0,6.0\n",
        ",0,1\n0,1.0,2.5\n1,-3.0,4.0\n\n2,5.0,6.0\n",
        "\tmy mass\tcost\n0\t1\t2.5\n1\t-3\t4\n\n2\t5\t6\n",
        "\"\",\"f1\",\"f2\"\n\"1\",1,2.5\n\"2\",-3,4\n\"3\",NA,4\n\n\"4\",5,6\n",
        "\"a\" \"b\"\n\"1\" 1 2.5\n\"2\" -3 4\n\n\"3\" 5 6\n",
        "Results of 3 May;\n\"mass\n(kg)\";cost\n1;2,5\n-3;4\n;\n\n5;6\n",
        "Var1 Obj1 Obj2\n---- ---- ----\n9 1 2.5\n9 -3 4\n\n9 5 6",
        ",Unnamed: 0,a,b\n0,0,1,2.5\n1,1,-3,4\n\n2,2,5,6",
        "\"\",\"X\",\"a\",\"b\"\n\"1\",1,1,2.5\n\"2\",2,-3,4\n\n\"3\",3,5,6",
        "\"\",\"X\",\"Y\"\n\"1\",1,2.5\n\"2\",-3,4\n\n\"3\",5,6",
        "# best set\n1 2.5\n-3 4\n\n5 6",
        "   0  1\n0  1  2.5\n1 -3  4\n\n2  5  6",
        "1 2,5\n-3 4\n\n5 6",
        "\"1\",\"2.5\"\n\"-3\",\"4\"\n\n\"5\",\"6\"",
        "# x,f1,f2\n9,1,2.5\n8,-3,4\n\n7,5,6",
        "%eval_id interface x1 obj_fn_1 obj_fn_2\n1 NO_ID 9 1 2.5\n2 NO_ID 9 -3 4\n\n3 NO_ID 9 5 6",
        ",number,values_0,values_1,datetime_start,state\n0,0,1,2.5,2024-01-02 10:00:00.1,COMPLETE\n"
            + "1,1,,,2024-01-02 10:00:01.1,FAIL\n2,2,-3,4,x,COMPLETE\n\n3,3,5,6,x,COMPLETE",
        "1 0x1.4p1\n\u22123 4.000+000\n1.#INF 0\n\n5 6",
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
        "1 2/END      | p.txt:2: expected 2 values as on line 1, got 1",
        "1.O 2.O/1 2  | p.txt:1: expected a number, got '1.O'",
        "a;b/1,5;3.000,5 | p.txt:2: expected a number, got '3.000,5', which has thousands",
        "a,b/1,2/3 | p.txt:3: the row ends before column 'b'",
        "1,250 2       | p.txt:1: '1,250' may have a decimal comma or a thousands separator",
        "1.5 2/0,25 3 | p.txt:2: '0,25' has a comma, and line 1 a point",
        "a 1 2/b 2 1  | p.txt:1: expected a number, got 'a' in column 1; if that is no objective, choose those with --columns",
        "a,b,set/1,2,1 | p.txt:1: the column 'set' seems to number the runs; give --run-column 'set'",
        "0,25/0,5     | p.txt:1: a comma here could be a decimal comma",
        "%eval_id x mass/1 2 3 | p.txt:1: Dakota's header does not say which columns are objectives",
        "[[1. 2.]/ [2. 1.]] | p.txt:1: expected a table, found JSON or a printed array",
        "1 1e200      | p.txt:1: '1e200' is beyond the limit",
        "\"# only this\" | p.txt: holds no points"
      })
  void faultsNameTheLineAndTheCause(String lines, String message) {
    assertThatThrownBy(() -> PointReader.parse(NAME, lines.replace('/', '\n')))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith(message);
  }

  @Test
  void aBinaryFileIsNamedForWhatItIs() {
    assertThatThrownBy(() -> rewritten(new byte[] {0x1f, (byte) 0x8b, 8, 0}))
        .hasMessage("p.txt:1: expected a text file, found gzip; unpack it");
  }

  @Test
  void anEntryOfTheMoeaFrameworkMayBeEmpty() {
    assertThat(PointReader.parse(NAME, "# Version=5\n//NFE=0\n#\n//NFE=9\n1 2\n#\n//\n#\n"))
        .extracting(run -> run.points().size())
        .containsExactly(0, 1, 0);
  }

  @Test
  void labelledRunsKeepTheirNumbers(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("runs"), "1 2 7.0\n3 4 2.0\n\n2 1 7.0");
    ColumnChoice choice = ColumnChoice.of(List.of(), List.of(), "3", List.of());
    assertThat(new PointInput().runs(file, choice))
        .extracting(run -> run.number() + ":" + run.points().size())
        .containsExactly("2:1", "7:2");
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
