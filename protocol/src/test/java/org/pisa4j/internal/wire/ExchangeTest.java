package org.pisa4j.internal.wire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pisa4j.internal.details.Details;
import org.pisa4j.internal.details.VariableKind;
import org.pisa4j.internal.wire.format.Unready;
import org.pisa4j.protocol.Config;
import org.pisa4j.protocol.Individual;
import org.pisa4j.protocol.Newcomers;
import org.pisa4j.protocol.Offer;
import org.pisa4j.protocol.Request;
import org.pisa4j.protocol.Selection;

/** The bytes of the data files, written by one end and read by the other. */
class ExchangeTest {
  private static final Config CONFIG = new Config(2, 2, 2, 2);
  private static final String INI = "6\n0 0.1 2 \n1 1.00000001 -0.0 \nEND";
  private static final List<Individual> FIRST =
      List.of(
          new Individual(0, new double[] {0.1, 2}, 0, new double[] {0.25, 1}),
          new Individual(
              1, new double[] {1.00000001, -0.0}, Double.POSITIVE_INFINITY, new double[] {0.5, 0}));
  private static final Offer OFFER = new Offer(10, 2, new double[] {0, 0}, new double[] {1, 1});

  @TempDir Path folder;
  private Wire wire;

  @BeforeEach
  void open() {
    wire = new Wire(folder + "/", Wire.Role.VARIATOR);
  }

  @AfterEach
  void close() {
    wire.close();
  }

  private String read(String name) throws IOException {
    return Files.readString(folder.resolve(name));
  }

  private void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
  }

  private static long crc(String text) {
    CRC32 crc = new CRC32();
    crc.update(text.getBytes(StandardCharsets.US_ASCII));
    return crc.getValue();
  }

  @Test
  void detailsTravelInAFileOfTheirOwn() throws Exception {
    offered();
    String gen = read("gen");
    assertThat(folder.resolve("det")).doesNotExist();
    Details sent =
        new Details(
            true,
            3,
            List.of(VariableKind.REAL, VariableKind.UNORDERED),
            List.of(new double[] {0.1, 2, -7.5}, new double[0]),
            List.of(new double[] {0.75, 1}),
            List.of(41L, -1L));

    new Exchange(wire, CONFIG).write(new Newcomers(FIRST, Details.attach(OFFER, sent)));

    assertThat(read("gen")).isEqualTo(gen);
    assertThat(read("det"))
        .isEqualTo(
            "pisa-ext 1\ncrc "
                + crc(INI)
                + "\nslow 1\nwanted 3\nkinds real unordered\noutputs 3\nvalues 0.1 2 -7.5\nfailed\n"
                + "pending 1\ndesign 0.75 1\nEND\npoints 42 0\nEND");
    assertThat(Details.of(new Exchange(wire, CONFIG).readNewcomers().offer()))
        .usingRecursiveComparison()
        .isEqualTo(sent);
    assertThat(read("det")).isEqualTo("0");
  }

  @Test
  void detailsOfAnotherRunAreNotRead() throws Exception {
    offered();
    write("det", "pisa-ext 1\ncrc 1\nslow 1\nEND");
    assertThat(Details.of(new Exchange(wire, CONFIG).readNewcomers().offer())).isNull();
  }

  private Exchange offered() {
    Exchange variator = new Exchange(wire, CONFIG);
    variator.write(new Newcomers(FIRST, OFFER));
    return variator;
  }

  @Test
  void writesTheLayoutOfCOverLongerOldContent() throws Exception {
    write("ini", "9".repeat(500));
    offered();
    assertThat(read("ini")).isEqualTo(INI);
    assertThat(read("gen"))
        .isEqualTo(
            "pisa-ext 1\ncrc "
                + crc(INI)
                + "\nbudget 10\nused 2\nvariables 2\nlower 0 0\nupper 1 1\nindividuals 2\n0 0 0.25 1\n1 inf 0.5 0\nEND");
    Exchange selector = new Exchange(wire, CONFIG);
    assertThat(selector.readNewcomers().individuals()).isEqualTo(FIRST);
    assertThat(read("ini") + read("gen")).isEqualTo("00");
    selector.write(
        new Selection(
            new int[] {1, 1},
            new int[] {1, 0},
            new Request(true, 3, new int[] {0}, List.of(new double[] {0.3, 1}))));
    assertThat(read("sel") + "|" + read("arc")).isEqualTo("2\n1\n1\nEND|2\n1\n0\nEND");
    assertThat(read("ask"))
        .isEqualTo(
            "pisa-ext 1\ncrc "
                + crc(INI)
                + "\ngenes 1\nparents 2\nlimit 3\nresult 1\n0\npoints 1\n0.3 1\nEND");
  }

  private static Selection asking(double[] point) {
    return new Selection(
        new int[0], new int[] {0}, new Request(true, 0, new int[] {0}, List.of(point)));
  }

  private static Newcomers born(double... genes) {
    return new Newcomers(List.of(new Individual(5, new double[] {0.5, 3}, 0, genes)), OFFER);
  }

  @Test
  void twoEndsOfOursAgreeOnHexadecimalGenes() throws Exception {
    Exchange variator = offered();
    Exchange selector = new Exchange(wire, CONFIG);
    selector.readNewcomers();
    double[] genes = {-0.0, Double.MIN_VALUE};
    selector.write(asking(new double[] {1, -2.5}));
    // So far the offer could be one that a killed variator has left to another program.
    assertThat(read("ask")).endsWith("1 -2.5\nEND");
    variator.readSelection(true);

    variator.write(born(genes));

    assertThat(read("var")).isEqualTo("3\n5 0.5 3 \nEND");
    assertThat(read("gen")).endsWith("5 0 #8000000000000000 #0000000000000001\nEND");
    String gen = read("gen");
    write("gen", gen.replace("#8", "#g"));
    assertThatThrownBy(selector::readNewcomers).hasMessageContaining("expected a finite number");
    write("gen", gen);
    assertThat(selector.readNewcomers().individuals()).isEqualTo(born(genes).individuals());
    selector.write(asking(new double[] {1, -2.5}));
    assertThat(read("ask")).endsWith("#3ff0000000000000 #c004000000000000\nEND");
    assertThat(variator.readSelection(true).request().points())
        .containsExactly(new double[] {1, -2.5});
  }

  @Test
  void aSelectorThatIgnoresTheOfferGetsDecimals() throws Exception {
    write("hex", "pisa-ext 1\ncrc " + crc(INI) + "\naccepted\nEND");
    Exchange variator = offered();
    write("arc", "1\n0\nEND");
    write(
        "ask",
        "pisa-ext 1\ncrc " + crc(INI) + "\ngenes 1\nparents 0\nlimit 0\nresult 0\npoints 0\nEND");
    variator.readSelection(true);
    variator.write(born(0.25, 1));
    assertThat(read("gen")).endsWith("5 0 0.25 1\nEND");
  }

  @Test
  void everyDoubleCrossesExactly() throws Exception {
    Random random = new Random(1);
    List<Individual> sent =
        IntStream.range(0, 20_000)
            .mapToObj(
                id ->
                    new Individual(
                        id,
                        Double.longBitsToDouble(random.nextLong()),
                        id % 2 == 0
                            ? random.nextDouble()
                            : Math.rint(1e3 * random.nextGaussian()) / 8))
            .toList();
    new Exchange(wire, CONFIG).write(new Newcomers(sent));
    assertThat(new Exchange(wire, CONFIG).readNewcomers().individuals()).isEqualTo(sent);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "3\r\n7 1.5E+00 INF \r\nEND\r\n",
        "003 7\t0x1.8p0 inf END",
        "3\n7 1.5 Infinity\nEND0.25 old bytes",
        "\ufeff3\n7 15e-001 INF\nEND\0\0"
      })
  void readsWhatTheLoosestPartnerWrites(String text) throws Exception {
    write("ini", text);
    assertThat(new Exchange(wire, CONFIG).readNewcomers().individuals())
        .containsExactly(new Individual(7, 1.5, Double.POSITIVE_INFINITY));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0/7 1 2/END|ABSENT|holds no data",
        "3/7 1 2/|CUT_SHORT|ini:2: expected 'END'",
        "3/7 1,5 2/END|MALFORMED|ini:2: expected an objective value",
        "2/7 1 2/END|MALFORMED|ini:1: expected a count of individuals times 3",
        "6/7 1 2/7 1 2/END|MALFORMED|ini:3: expected an id that is not in use",
        "2000000001/7 1 2/END|MALFORMED|ini:1: expected a count from 1 to 3000000",
        "2999997/7 1 2/END|CUT_SHORT|too short for its count"
      })
  void refusesBadData(String text, Unready.Kind kind, String message) throws Exception {
    write("ini", text.replace('/', '\n'));
    assertThatThrownBy(() -> new Exchange(wire, CONFIG).readNewcomers())
        .hasMessageContaining(message)
        .matches(fault -> ((Unready) fault).kind() == kind);
  }

  @ParameterizedTest
  @ValueSource(strings = {"pisa-ext 1", "pisa-ext 2"})
  void sideFileOfAnotherRunOrVersionMeansPlainPisa(String head) throws Exception {
    offered();
    write("gen", read("gen").replace("pisa-ext 1", head));
    write("ini", head.endsWith("1") ? INI.replace("0.1", "0.2") : INI);
    assertThat(new Exchange(wire, CONFIG).readNewcomers().offer()).isNull();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "result 1/0/points 1/0.5|expected a finite number, but the file ends",
            "result 1/0/points 1/0.5/END|ask:9: expected 2 values",
        "result 1/0/points 1/1 1 1/END|got more",
            "result 1/1/points 0/END|ask:7: expected a result id that is in arc",
        "result 1/0/points 1/0.5 nan/END|ask:9: expected a finite number, got 'nan'"
      })
  void refusesABadAsk(String rest, String message) throws Exception {
    Exchange variator = offered();
    write("arc", "1\n0\nEND");
    write(
        "ask",
        ("pisa-ext 1/crc " + crc(INI) + "/genes 1/parents 0/limit 0/" + rest).replace('/', '\n'));
    assertThatThrownBy(() -> variator.readSelection(true)).hasMessageContaining(message);
  }

  @Test
  void acceptedExtensionNeedsItsFilesInEveryTurn() throws Exception {
    Exchange variator = offered();
    Exchange selector = new Exchange(wire, CONFIG);
    selector.readNewcomers();
    selector.write(
        new Selection(
            new int[] {0, 0}, new int[] {0}, new Request(true, 0, new int[] {0}, List.of())));
    variator.readSelection(true);
    variator.write(new Newcomers(FIRST.subList(1, 2), OFFER));
    write("gen", "0");
    assertThatThrownBy(selector::readNewcomers).hasMessageContaining("every turn needs this file");
  }

  @Test
  void anyDamageGivesAValueOrOurOwnError() throws Exception {
    Random random = new Random(1);
    int refused = 0;
    for (int i = 0; i < 2000; i++) {
      Exchange variator = offered();
      Exchange selector = new Exchange(wire, CONFIG);
      try {
        damage(random, List.of("ini", "gen", "", "", "").get(i % 5));
        selector.readNewcomers();
        selector.write(
            new Selection(
                new int[] {0, 1},
                new int[] {0, 1},
                new Request(true, 0, new int[] {0}, List.of(new double[2]))));
        damage(random, List.of("", "", "sel", "arc", "ask").get(i % 5));
        variator.readSelection(true);
      } catch (Unready fault) {
        assertThat(fault).hasMessageStartingWith(folder.toString());
        refused++;
      }
    }
    assertThat(refused).isBetween(500, 1999);
  }

  private void damage(Random random, String name) throws IOException {
    if (!name.isEmpty()) {
      try (RandomAccessFile file = new RandomAccessFile(folder.resolve(name).toFile(), "rw")) {
        file.seek(random.nextInt((int) file.length()));
        file.write(random.nextBoolean() ? random.nextInt() : "09-.e \n".charAt(random.nextInt(7)));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"3,3", "'  3\r\n',3", "03,3", "'3\n1',3", "11,11", "'',-2", "31,-1", "x,-1"})
  void readsAStateAsCDoes(String text, int state) throws IOException {
    write("sta", text);
    assertThat(wire.sta.read()).isEqualTo(state);
  }

  @Test
  void refusesASecondHolderOfTheSameRole() {
    assertThatThrownBy(() -> new Wire(folder + "/", Wire.Role.VARIATOR))
        .hasMessageContaining("another variator");
  }
}
