package org.pisa4j.internal.parameters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pisa4j.internal.io.TextFiles;
import org.pisa4j.protocol.BadInputException;
import org.pisa4j.protocol.Config;
import org.pisa4j.protocol.Parameter;
import org.pisa4j.protocol.Settings;

class ParameterFileTest {
  private static final Parameter<Double> RATE = Parameter.real("rate", 0, 1, "");
  private static final Path FILE = Path.of("p.txt");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "rate 0.25",
        "RATE\t0.25\r\r\n",
        "# note\n\n  rate = 0.25  # why\n",
        "rate: 2.5e-1\r\n",
        "\ufeffrate\u00a0.25 "
      })
  void readsEveryOrdinaryFormInEveryEncoding(String text) {
    for (String charset : List.of("UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE")) {
      String decoded = TextFiles.decode(FILE, text.getBytes(Charset.forName(charset)));
      assertThat(ParameterFile.parse(FILE, decoded).get(RATE)).isEqualTo(0.25);
    }
  }

  @Test
  void readsWindows1252() {
    assertThat(TextFiles.decode(FILE, "# 5 °C – año".getBytes(Charset.forName("windows-1252"))))
        .isEqualTo("# 5 °C – año");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "rate 0,25|p.txt:2: 'rate' must be a number from 0 to 1, with a decimal point, got '0,25'",
        "rate 2|p.txt:2: 'rate' must be a number from 0 to 1, got '2'",
        "rtae 1|p.txt:2: unknown key 'rtae'; did you mean 'rate'?",
        "rate|p.txt:2: expected a key and its value, got 'rate'"
      })
  void namesFileLineAndWhatWasExpected(String line, String message) {
    assertThatThrownBy(() -> ParameterFile.parse(FILE, "\n" + line).check(List.of(RATE)))
        .hasMessage(message);
  }

  @Test
  void refusesARepeatedKeyButNotTheSeedLinesOfTheCMonitor() {
    assertThatThrownBy(() -> ParameterFile.parse(FILE, "rate 1\nRate 0"))
        .hasMessageContaining("given twice; first on line 1");
    assertThat(ParameterFile.parse(FILE, "seed 4\nseed 4\nrate 1").entries()).hasSize(2);
  }

  @Test
  void cfgTakesItsKeysInAnyOrderAndIgnoresWhatFollows(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("cfg"), "Dim 3\r\nalpha 100 \r\nlambda 5\nmu 50\nanything");
    assertThat(ConfigFile.read(file)).isEqualTo(new Config(100, 50, 5, 3));
    Files.writeString(file, "alpha 2000000000\n");
    assertThatThrownBy(() -> ConfigFile.read(file))
        .hasMessageContaining("cfg:1: 'alpha' must be a whole number from 1 to 1000000");
  }

  @Test
  void anyValueSurvivesWritingAndReading() {
    Random random = new Random(1);
    for (int i = 0; i < 5000; i++) {
      String value =
          random
              .ints(1 + random.nextInt(6), 0, 10)
              .mapToObj(k -> "a \"#;=:%/é".substring(k, k + 1))
              .collect(Collectors.joining())
              .strip();
      if (!value.isEmpty()) {
        String text = ParameterFile.format(Settings.of(Map.of("key", value)));
        assertThat(ParameterFile.parse(FILE, text).entries().get(0).text()).isEqualTo(value);
      }
    }
  }

  @Property(seed = "1", tries = 3000)
  void anyBytesGiveSettingsOrOurOwnError(@ForAll byte[] bytes) {
    try {
      assertThat(ParameterFile.parse(FILE, TextFiles.decode(FILE, bytes)).entries())
          .noneMatch(entry -> entry.key().isEmpty());
    } catch (BadInputException e) {
      assertThat(e).hasMessageStartingWith("p.txt:");
    }
  }

  @Test
  void anyDamageToCfgGivesSizesOrOurOwnError(@TempDir Path folder) throws IOException {
    Random random = new Random(1);
    for (int i = 0; i < 1000; i++) {
      byte[] bytes = "alpha 10\nmu 5\nlambda 5\ndim 2\n".getBytes(StandardCharsets.UTF_8);
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
      Path file = Files.write(folder.resolve("cfg" + i), bytes);
      try {
        assertThat(ConfigFile.read(file).alpha()).isPositive();
      } catch (BadInputException e) {
        assertThat(e).hasMessageStartingWith(file + ":");
      }
    }
  }
}
