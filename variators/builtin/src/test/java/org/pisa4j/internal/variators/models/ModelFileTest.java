package org.pisa4j.internal.variators.models;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pisa4j.protocol.BadInputException;

class ModelFileTest {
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
}
