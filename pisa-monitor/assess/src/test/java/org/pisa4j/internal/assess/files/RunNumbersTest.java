package org.pisa4j.internal.assess.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunNumbersTest {
  private static final Path FILE = Path.of("p");

  @Test
  void aSelectorsFilesShareOneNumbering() {
    RunNumbers numbers = new RunNumbers();
    assertThat(numbers.of(List.of("r", "s"), "a", FILE)).containsExactly(1, 2);
    assertThat(numbers.of(List.of("t", "u"), "a", FILE)).containsExactly(3, 4);
    assertThat(numbers.of(List.of("t", "u", "r", "s"), "b", FILE)).containsExactly(3, 4, 1, 2);
    assertThatThrownBy(() -> numbers.of(List.of("v", "s"), "a", FILE))
        .hasMessageStartingWith("p: the run 's' of 'a' is in an earlier file too");
  }

  @Test
  void labelsStillPairAfterAnUnlabelledRun() {
    RunNumbers numbers = new RunNumbers();
    assertThat(numbers.unlabelled(1, "a")).containsExactly(1);
    assertThat(numbers.of(List.of("1", "2"), "a", FILE)).containsExactly(3, 2);
    assertThat(numbers.of(List.of("1", "2"), "b", FILE)).containsExactly(3, 2);
    assertThat(numbers.unlabelled(2, "b")).containsExactly(1, 4);
  }

  @ParameterizedTest
  @CsvSource({
    "7 3/3.0 7, 7 3/3 7",
    "x y/y z x, 1 2/2 3 1",
    "1 2 3/2 1 4000000000, 1 2 3/2 1 4",
    "4000000000 2 1/1 2 3, 3 2 1/1 2 4",
    "a b/c d/a c, 1 2/1 2/1 3",
    "1 1.0, 1 2"
  })
  void likeLabelsPairAndNoFileHasANumberTwice(String files, String expected) {
    RunNumbers numbers = new RunNumbers();
    assertThat(
            Stream.of(files.split("/"))
                .map(file -> Arrays.toString(numbers.of(List.of(file.split(" ")), file, FILE)))
                .collect(Collectors.joining("/"))
                .replaceAll("[\\[\\],]", ""))
        .isEqualTo(expected);
  }
}
