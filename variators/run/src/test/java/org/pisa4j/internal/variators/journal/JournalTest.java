package org.pisa4j.internal.variators.journal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pisa4j.internal.io.Digest;
import org.pisa4j.protocol.BadInputException;

class JournalTest {
  private static final List<String> PROBLEM =
      List.of(
          "command [\"sim\"]",
          "variable x real 0 to 1",
          "objective f min offset 0 worst 1000000000");

  private Path file;
  private byte[] fixture;

  /** The fixture's checksums are zlib's. Never regenerate it: every release must open it. */
  @BeforeEach
  void copyTheFixture(@TempDir Path folder) throws IOException {
    file = folder.resolve("journal");
    try (InputStream in = JournalTest.class.getResourceAsStream("format-1.journal")) {
      fixture = in.readAllBytes();
    }
    Files.write(file, fixture);
  }

  private Journal open(List<String> problem) {
    Journal journal = Journal.open(file);
    journal.adopt(problem);
    return journal;
  }

  private static Call call(Journal journal, double x, double value) {
    double[] design = {x};
    return new Call(journal.number(design), design, "", new double[] {value}, null, "", 9, 0, 1.5);
  }

  private static List<Long> numbers(Journal journal) {
    return journal.evaluations().map(stored -> stored.call().number()).toList();
  }

  @Test
  void formerDesignsKeepTheirRowsAsNumbersWhateverFollows() {
    try (Journal journal = open(PROBLEM)) {
      assertThat(numbers(journal)).containsExactly(1L, 2L, 3L);
      journal.noteOutage(List.of(new double[] {0.75}));
    }
    try (Journal journal = open(PROBLEM)) {
      assertThat(numbers(journal)).containsExactly(1L, 3L);
    }
  }

  @Test
  void aDesignThatWasNamedWhileItRanKeepsItsNumber() {
    try (Journal journal = open(PROBLEM)) {
      journal.noteNamed(call(journal, 0.1, 0));
    }
    try (Journal journal = open(PROBLEM)) {
      assertThat(journal.number(new double[] {0.2})).isEqualTo(5);
      assertThat(journal.number(new double[] {0.1})).isEqualTo(4);
    }
  }

  private static Digest key(double x) {
    return Digest.of(new double[] {x});
  }

  private static List<Digest> designs(Journal journal) {
    return journal.evaluations().map(stored -> Digest.of(stored.call().design())).toList();
  }

  @Test
  void aKillAtAnyByteOfTheMigrationLosesNothingOfFormatOne() throws IOException {
    try (Journal journal = open(PROBLEM)) {
      journal.begin(new Leg(Leg.Kind.LATER, "digest", 9, 3, 2, ""));
      journal.noteResult(List.of(new double[] {0.25}));
    }
    byte[] migrated = Files.readAllBytes(file);
    assertThat(new String(migrated, UTF_8))
        .startsWith(new String(fixture, UTF_8).replace("journal 1", "journal 3"));
    for (int cut = fixture.length; cut <= migrated.length; cut++) {
      Files.write(file, Arrays.copyOf(migrated, cut));
      try (Journal journal = open(PROBLEM)) {
        assertThat(designs(journal)).containsExactly(key(0.25), key(0.75), key(1));
        assertThat(journal.standing().spent()).isEqualTo(3);
      }
    }
  }

  @Test
  void opensFormatOne() {
    try (Journal journal = open(PROBLEM)) {
      assertThat(designs(journal)).containsExactly(key(0.25), key(0.75), key(1));
      assertThat(journal.find(new double[] {0.25}).orElseThrow().call().values())
          .containsExactly(1e-7);
      assertThat(journal.find(new double[] {0.75}).orElseThrow().call().cause())
          .isEqualTo("exited with status 3: año\tC:\\x");
      assertThat(journal.find(new double[] {1}).orElseThrow().call().folder())
          .isEqualTo("designs/1e");
      assertThat(journal.noteFiles(new TreeMap<>(Map.of("sim", "00112233aabbccdd")))).isEmpty();
    }
    assertThat(file).hasBinaryContent(fixture);
  }

  @Test
  void aDesignsNameIsTheStartOfTheSha256OfItsBits() {
    // head -c 8 /dev/zero | sha256sum
    assertThat(key(0).name()).isEqualTo("af5570f5a1810b7a");
  }

  @Test
  void aCutAtAnyByteLosesOnlyTheTornRecord() throws IOException {
    // Evaluations that count after each whole line; the seventh forgets a failure.
    int[] expected = {0, 0, 0, 0, 0, 1, 2, 1, 2, 3};
    for (int cut = 0; cut <= fixture.length; cut++) {
      Files.write(file, Arrays.copyOf(fixture, cut));
      int lines = (int) new String(fixture, 0, cut, UTF_8).chars().filter(c -> c == '\n').count();
      try (Journal journal = open(PROBLEM)) {
        assertThat(designs(journal)).as("cut at %d", cut).hasSize(expected[lines]);
        journal.add(call(journal, 0.1, 7));
      }
      try (Journal journal = open(PROBLEM)) {
        assertThat(designs(journal)).hasSize(expected[lines] + 1).endsWith(key(0.1));
      }
    }
  }

  @Test
  void aFlippedBitAnywhereIsRefusedAndNothingIsWritten() throws IOException {
    Random random = new Random(1);
    // Without its line feed, the last record is torn rather than damaged.
    for (int i = 0; i < fixture.length - 1; i++) {
      byte[] damaged = fixture.clone();
      damaged[i] ^= (byte) (1 << random.nextInt(8));
      Files.write(file, damaged);
      assertThatThrownBy(() -> open(PROBLEM).close(), "byte %d", i)
          .isInstanceOf(BadInputException.class)
          .hasMessageStartingWith(file + ":");
      assertThat(file).hasBinaryContent(damaged);
    }
  }

  @Test
  void anyBytesGiveAJournalOrOurOwnError() throws IOException {
    List<String> words =
        List.of(
            "ok", "failed", "turn", "files", "retry", "problem", "leg", "outage", "result", "end",
            "pending", "format", "", "1", "nan", "1 2", "\\");
    int opened = 0;
    for (int seed = 0; seed < 600; seed++) {
      Random random = new Random(seed);
      byte[] tail = new byte[random.nextInt(200)];
      random.nextBytes(tail);
      if (seed % 2 == 0) {
        List<String> fields = new ArrayList<>();
        random.ints(1 + random.nextInt(5), 0, words.size()).forEach(i -> fields.add(words.get(i)));
        tail = RecordLine.encode(fields);
      }
      int kept = seed % 3 == 0 ? random.nextInt(fixture.length) : fixture.length;
      byte[] bytes = Arrays.copyOf(fixture, kept + tail.length);
      System.arraycopy(tail, 0, bytes, kept, tail.length);
      Files.write(file, bytes);
      try (Journal journal = open(PROBLEM)) {
        journal
            .evaluations()
            .forEach(one -> assertThat(journal.find(one.call().design())).isPresent());
        opened++;
      } catch (BadInputException e) {
        assertThat(file).as("seed %d", seed).hasBinaryContent(bytes);
      }
    }
    assertThat(opened).isBetween(1, 599);
  }

  @Test
  void anyFieldsReadBack() {
    Random random = new Random(2);
    for (int i = 0; i < 1000; i++) {
      StringBuilder text = new StringBuilder();
      random.ints(random.nextInt(12), 0, 9).forEach(c -> text.append("\\\t\n\r\0tn é".charAt(c)));
      List<String> fields = List.of("kind", text.toString(), "", text.toString());
      byte[] line = RecordLine.encode(fields);
      assertThat(RecordLine.decode(Arrays.copyOf(line, line.length - 1))).isEqualTo(fields);
    }
  }

  @Test
  void aJournalWithNoEvaluationsIsTakenOver() throws IOException {
    Files.delete(file);
    open(List.of("command [\"typo\"]")).close();
    open(PROBLEM).close();
    assertThat(file).content().contains("sim").doesNotContain("typo");
  }

  @Test
  void leavesOtherFilesAndLaterFormatsAlone() throws IOException {
    for (String text : List.of("my notes", "my notes\nmore\n", "pisa4j-journal 4\n")) {
      Files.writeString(file, text);
      assertThatThrownBy(() -> open(PROBLEM))
          .hasMessageContaining(text.contains("journal 4") ? "format '4'" : "not a pisa4j journal");
      assertThat(file).hasContent(text);
    }
  }

  @Test
  void hasOneHolderAtATime() {
    try (Journal journal = open(PROBLEM)) {
      assertThatThrownBy(() -> open(PROBLEM)).hasMessageContaining("in use");
      assertThat(journal.find(new double[] {1})).isPresent();
    }
    open(PROBLEM).close();
  }
}
