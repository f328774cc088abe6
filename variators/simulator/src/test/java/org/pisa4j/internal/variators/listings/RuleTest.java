package org.pisa4j.internal.variators.listings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RuleTest {
  private static final String BLOCKS =
      """
       stresses at time 1

        1  100.0  5
       stresses at time 2
       elem  sxx  syy

        1  2.0E+00-3.0E+00
        2 -7.0D+00  1
        3  .5  4

        9  99  99
      """;

  @TempDir Path folder;

  private Reading read(byte[] bytes, Rule rule) throws IOException {
    return Rule.read(Files.write(folder.resolve("listing"), bytes), List.of(rule)).get(0);
  }

  private Reading read(String text, Rule rule) throws IOException {
    return read(text.getBytes(StandardCharsets.UTF_8), rule);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          gain = 1/gain \t  =-2.5e1dB       | -25
          gain = 1, gain = 2, loss = 3      | 2
          gain =/*** of S11 ***// 0.15-103  | 0.15e-103
          gain = 1.5D+02.                   | 150
          gain = -0x1.8p+1                  | -3
          gain = nan 5                      | NaN
          gain = ******* 5                  | NaN
          gain = 1.#INF 5                   | NaN
          """)
  void afterAloneTakesTheFirstNumberAfterTheLastOccurrence(String text, double expected)
      throws IOException {
    Reading reading = read(text.replace('/', '\n'), Rule.after("gain ="));
    assertThat(reading.fault()).isEmpty();
    assertThat(Double.valueOf(reading.value())).isEqualTo(Double.valueOf(expected));
  }

  @Test
  void anEarlierOrDoubtfulNumberIsNeverTakenInstead() throws IOException {
    assertThat(read("gain = 1\ngain = failed\n", Rule.after("gain =")).fault())
        .contains("gain = failed");
    assertThat(read("gain = 1,5\n", Rule.after("gain =")).fault()).contains("line 1 has a comma");
    assertThat(read("gain = 1.5k\n", Rule.after("gain =")).fault())
        .contains("has a factor after '1.5'");
    assertThat(read("gain = 1.5kN\n", Rule.after("gain =")).value()).isEqualTo(1.5);
    assertThat(read("again = 1\n", Rule.after(" gain =")).fault()).contains("does not hold");
    assertThat(read("s\n1 2\n2 *****\n3 4\n", Rule.block("s", 2, Over.MAX)).value()).isNaN();
    assertThat(read("s\n1 2\n2\n", Rule.block("s", 2, Over.MAX)).fault())
        .contains("line 3 has 1 number");
    assertThat(read("t,y\n1,2\n2,\n", Rule.table("", "y", Over.LAST)).fault())
        .contains("line 3 has no number");
    assertThat(read("t y\n1 2\n2.0-3.0\n", Rule.table("", "y", Over.LAST)).fault())
        .contains("line 3 has 1 cell");
  }

  @ParameterizedTest
  @CsvSource({
    "MAX,2,7",
    "MIN,-7,8",
    "MAX_ABS,7,8",
    "MEAN,-1.5,9",
    "SUM,-4.5,9",
    "LAST,0.5,9",
    ",2,7"
  })
  void aBlockIsReadAsAnyProgramSavesIt(Over over, double expected, int line) throws IOException {
    String text = BLOCKS.replace("stresses", "Stöße");
    for (byte[] bytes :
        List.of(
            text.getBytes(StandardCharsets.UTF_8),
            text.replace("\n", "\r\n").getBytes(StandardCharsets.UTF_16),
            text.replace("\n", "\r").getBytes(StandardCharsets.ISO_8859_1))) {
      Reading reading = read(bytes, Rule.block("Stöße", 2, over));
      assertThat(reading.value()).isEqualTo(expected);
      assertThat(reading.line()).isEqualTo(line);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "time,Drag\n0,1\n1,2\n2,4\n",
        "\ufeff\"case, name\",\"drag\"\r\n-,N\r\n\"a, b\",1\r\nc,2\r\n\r\nd,4",
        "t;drag\n0,5;1,0\n1;2\n2;4,0\n",
        "# Forces\n# Time  \tdrag   \tlift\n0\t1\t9\n1\t2\t9\n2\t4\t9\n",
        "| t | drag |\n|---|---|\n| 0 | 3 |\n| 1 | 4 |\n",
        "Index drag\n----\n0\t1\t\n1\t2\t\n\f\nIndex drag\n----\n2\t4\t\n\nTotal 99\n",
        "computing drag now\nstep drag\n1 50\n\nsecond run\nstep drag\n1 3\nwarning: drag is high\n2 4\nstep lift\n1 99\n",
        "t,drag\n# 0,9\n#DIV/0!,3\n1,4\n",
        "drag\n3\n4\n"
      })
  void aNamedColumnIsFoundInTheLastTable(String text) throws IOException {
    assertThat(read(text, Rule.table("", "drag", Over.LAST)).value()).isEqualTo(4);
    assertThat(read(text, Rule.table("", "drag", Over.SUM)).value()).isEqualTo(7);
  }

  @Test
  void decimalCommasAreNeverTakenForSeparatorsOrForTheEndOfATable() throws IOException {
    for (String row : List.of("1,5 2,5", "1,5;2,5", "1\t2,5E-01")) {
      assertThat(read("s\n" + row, Rule.block("s", 2, null)).fault())
          .contains("line 2 has decimal commas");
    }
    for (String row : List.of("1,5", "1, 5,7", "1,5,7")) {
      assertThat(read("s\n" + row, Rule.block("s", 2, null)).value()).isEqualTo(5);
    }
    assertThat(read("t y\n0 0\n0,5 1,5\n", Rule.table("", "y", Over.LAST)).fault())
        .contains("line 3 has decimal commas");
    assertThat(read("t u y\n0 0 0\n0,5 0,5 3\n", Rule.table("", "y", Over.LAST)).value())
        .isEqualTo(3);
  }

  @Test
  void aKeyLeadsThroughObjectsAndArrays() throws IOException {
    String text =
        "{\"b\": 9, \"a\": {\"x\": [{\"b\": 1}],\n\"b\": 2.5, \"c\": [3, {\"d\": \"4\"}], \"n\": null}}";
    assertThat(read(text, Rule.key("a.b"))).isEqualTo(Reading.at(2.5, 2, "a.b: 2.5"));
    assertThat(read(text, Rule.key("a.c[1].d")).value()).isEqualTo(4);
    assertThat(read(text, Rule.key("a.n")).fault()).contains("not a number");
    assertThat(read(text, Rule.key("a.z")).fault()).contains("no key");
    assertThat(read(text.substring(0, 50), Rule.key("b")).fault()).contains("is not JSON");
  }

  @Test
  @Timeout(60)
  void aPatternGivesItsLastMatchAndCannotHang() throws IOException {
    assertThat(read("Cd=1\nCd=2 Cd=3\nend\n", Rule.pattern("Cd=(\\S+)")).value()).isEqualTo(3);
    assertThat(read("a".repeat(5000) + "\n", Rule.pattern("(?:a+)+(b)")).isMissing()).isTrue();
    assertThatThrownBy(() -> Rule.pattern("(?:(?:a{999}){999}){999}(b)"))
        .hasMessageContaining("too large");
    assertThat(read("\u00c4 7\n", Rule.pattern("(?i)[a-z\\x{80}-\\x{FFFF}]+ (\\d)")).value())
        .isEqualTo(7);
    assertThat(read("b7\n", Rule.pattern("b(?:(?:a?){100}){20}(\\d)")).value()).isEqualTo(7);
    for (String large :
        List.of(
            "(?:(?:a?){100}){99}(\\d)",
            "(?:a?b?c?d?e?){999}(\\d)",
            "a{999}\\Q\\E{999}\\Q\\E{999}(b)")) {
      assertThatThrownBy(() -> Rule.pattern(large)).hasMessageContaining("too large");
    }
    assertThatThrownBy(() -> Rule.pattern("(?<=a)(b)")).hasMessageContaining("look-around");
    assertThatThrownBy(() -> Rule.pattern("a")).hasMessageContaining("one group");
  }

  @Test
  void aLineOfAnyLengthKeepsItsNumbersWhole() throws IOException {
    for (int pad = (1 << 20) - 12; pad < (1 << 20); pad += 3) {
      assertThat(read("x".repeat(pad) + " y= 12345.5 z", Rule.after("y=")).value())
          .isEqualTo(12345.5);
    }
  }

  @Test
  void whatCanBeReadInTwoWaysIsNeitherCutShortNorPassedOver() throws IOException {
    for (String value : List.of("4k7", "1 234.5 kg", "3/4")) {
      assertThat(read("bw = " + value, Rule.after("bw =")).fault()).contains("bw = " + value);
    }
    assertThat(read("Cd: 0.3\nCd(r): 0.1\n", Rule.after("Cd")).fault()).contains("longer name");
    String sets = "for set N1\nn u\n1 5\n\nfor set N10\nn u\n2 7\n";
    assertThat(read(sets, Rule.block("for set N1", 2, null)).fault()).contains("longer name");
    assertThat(read(sets, Rule.table("for set N1", "u", Over.LAST)).fault())
        .contains("longer name");
    assertThat(read(sets, Rule.table("for set N1 ", "u", Over.LAST)).value()).isEqualTo(5);
    assertThat(
            read("Measurement: ripple\nstep\tPP(v(out))\n1\t0.012\n", Rule.after("ripple")).fault())
        .contains("give a 'column'");
    assertThat(read("freq gain\n900 1\n1.5k 2\n", Rule.table("", "gain", Over.LAST)).value())
        .isEqualTo(2);
    assertThat(read("freq gain\n900 1\n1.5k 2\n", Rule.block("gain", 2, Over.MAX)).fault())
        .contains("1.5k 2");
    assertThat(
            read("use,GJ\nHeating,2\nFans,3\nTotal End Uses,5\n", Rule.table("", "GJ", Over.SUM))
                .fault())
        .contains("Total End Uses");
  }

  @Test
  void anotherTableOnTheNextPageAddsNoRow() throws IOException {
    String text =
        """
        D I S P L A C E M E N T
        POINT ID.   TYPE   T1   T2   T3   R1   R2   R3
        1   G   0.0   0.0   -0.9   0.0   0.0   0.0
        1    JOB    PAGE 2
        S T R E S S E S
        ID.   DISTANCE   NORMAL-X   NORMAL-Y   SHEAR-XY   ANGLE   MAJOR   MINOR   VON MISES
        0   1   -0.5   100.   20.   3.   2.1   101.   19.   93.
        0.5   -150.   -20.   -3.   -87.9   -19.   -151.   142.
        """;
    assertThat(read(text, Rule.table("D I S P", "T3", Over.MAX_ABS)).value()).isEqualTo(0.9);
  }
}
