package org.pisa4j.internal.variators.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TomlSectionTest {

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
