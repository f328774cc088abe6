package org.pisa4j.internal.assess.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunNumbersTest {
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
                .map(file -> Arrays.toString(numbers.of(List.of(file.split(" ")))))
                .collect(Collectors.joining("/"))
                .replaceAll("[\\[\\],]", ""))
        .isEqualTo(expected);
  }
}
