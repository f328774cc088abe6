package org.pisa4j.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DurationsTest {
  @ParameterizedTest
  @CsvSource({
    "8h,28800",
    "90m,5400",
    "40s,40",
    "1h30m,5400",
    "' 1.5 H ',5400",
    "2d,172800",
    "5min,300"
  })
  void readsTimesWithTheirUnits(String text, double seconds) {
    assertThat(Durations.parse(text)).hasValue(seconds);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "8", "h", "1,5h", "-1s", "8:00", "5ms", "1h30"})
  void refusesWhatLeavesTheUnitOpen(String text) {
    assertThat(Durations.parse(text)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"0.254,0.25s", "59,59s", "61,1m1s", "7800,2h10m", "90000,1d1h"})
  void writesTheTwoLargestUnits(double seconds, String text) {
    assertThat(Durations.format(seconds)).isEqualTo(text);
  }
}
