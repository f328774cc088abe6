package org.pisa4j.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
  @Property(seed = "1", tries = 5000)
  void everyDoubleReadsBackExactly(@ForAll long bits) {
    double value = Double.longBitsToDouble(bits);
    assertThat(Double.compare(Numbers.parse(Numbers.exact(value)).orElseThrow(), value)).isZero();
  }

  @ParameterizedTest
  @CsvSource({"0.15-103,0.15e-103", "-1.5+100,-1.5e100", "1.5D+02,150"})
  void readsFortransExponents(String word, double expected) {
    assertThat(Numbers.parseOutput(word)).hasValue(expected);
  }

  @Test
  void aRangeIsNoNumber() {
    assertThat(Numbers.parse("0.5-100")).isEmpty();
    assertThat(Numbers.parseOutput("1-103")).isEmpty();
    assertThat(Numbers.parseOutput("0.15-10")).isEmpty();
  }

  /** The expected texts are C's printf. */
  @ParameterizedTest
  @CsvSource({
    "0.2908958,2.908958000e-01",
    "0,0.000000000e+00",
    "-1234.5,-1.234500000e+03",
    "1e100,1.000000000e+100",
    "9.9999999999,1.000000000e+01"
  })
  void scientificIsThatOfC(double value, String expected) {
    assertThat(Numbers.scientific(value, 9)).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "1,5", "1f", "1d", "--1", "1 2", "e5", "."})
  void refusesWhatIsNoNumber(String word) {
    assertThat(Numbers.parse(word)).isEmpty();
  }
}
