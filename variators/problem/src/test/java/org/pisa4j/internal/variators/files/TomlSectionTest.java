package org.pisa4j.internal.variators.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pisa4j.internal.variators.models.ModelFile;
import org.pisa4j.internal.variators.models.Models;
import org.pisa4j.protocol.BadInputException;

class TomlSectionTest {
  @Test
  void anyDamageToAModelFileGivesAProblemOrOurOwnError(@TempDir Path folder) throws IOException {
    Random random = new Random(1);
    int refused = 0;
    for (int i = 0; i < 300; i++) {
      String name = i % 2 == 0 ? "hpt" : "extrusion";
      byte[] bytes =
          ModelFile.resource(name + ".toml")
              .replaceAll(" *#.*", "")
              .getBytes(StandardCharsets.UTF_8);
      bytes[random.nextInt(bytes.length)] =
          (byte) (i % 3 == 0 ? random.nextInt() : "019.-e[]{}\"=".charAt(random.nextInt(12)));
      Path file = Files.write(folder.resolve(i + ".toml"), bytes);
      try {
        assertThat(Models.create(name, "level", "1", "model", file.toString()).variables())
            .isNotEmpty();
      } catch (BadInputException e) {
        assertThat(e).hasMessageStartingWith(file + ":");
        refused++;
      }
    }
    assertThat(refused).isBetween(150, 299);
  }

  @Test
  void pastedSpacesAreReadOrNamed(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("p.toml"), "runs\u00a0=\u00a03\n");
    assertThat(TomlSection.read(file).string("runs")).isEqualTo("3");
    assertThatThrownBy(() -> TomlSection.parse(file, "a = 1\nruns =\u202f3\n"))
        .hasMessageContaining(
            "p.toml:2: not valid TOML: column 7 holds the character U+202F (NARROW NO-BREAK SPACE)");
    assertThatThrownBy(() -> TomlSection.parse(file, "name = \u201cx\u201d\n"))
        .hasMessageContaining("LEFT DOUBLE QUOTATION MARK");
  }
}
