package org.pisa4j.internal.variators.external;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.pisa4j.problem.Domain;
import org.pisa4j.problem.Variable;

class LineProtocolTest {
  private static double[] values(String answer) {
    return LineProtocol.values(answer, 2, "2 objectives");
  }

  @Test
  void sendsRealsAsJavaPrintsThemAndIntegersAsIntegers() {
    Domain real = Domain.of(Variable.real("x", -9, 9));
    Domain whole = Domain.of(Variable.whole("n", -9, 1L << 52));
    assertThat(
            LineProtocol.request(
                List.of(real, real, whole, whole), new double[] {1e-4, 2, -3, 1e15}))
        .isEqualTo("1.0E-4 2.0 -3 1000000000000000");
  }

  @Test
  void readsWhatRealProgramsPrint() {
    assertThat(values("\ufeff 1.5\t-2 ")).containsExactly(1.5, -2);
    assertThat(values("1.0D+02 +.5d-1")).containsExactly(100, 0.05);
    assertThat(values("0.15-103 -1.5+100")).containsExactly(0.15e-103, -1.5e100);
    assertThat(values("0x1.8p+1 3.")).containsExactly(3, 3);
    double[] notFinite = values("-nan Inf");
    assertThat(notFinite[0]).isNaN();
    assertThat(notFinite[1]).isInfinite();
  }

  @Test
  void guessesNothing() {
    for (String answer : List.of("", "1", "1 2 3", "1,5 2,5", "1,5", "[1 2]", "1 ***", "1 2-1")) {
      assertThatThrownBy(() -> values(answer))
          .isInstanceOf(AttemptFailure.class)
          .hasMessageStartingWith("malformed answer '" + answer + "'");
    }
  }

  @Test
  void anyBytesGiveValuesOrAFailedDesign() {
    byte[] likely = "0123456789 \t.+-eEdDxpnaif".getBytes(UTF_8);
    int read = 0;
    for (int seed = 0; seed < 20_000; seed++) {
      Random random = new Random(seed);
      byte[] bytes = new byte[random.nextInt(12)];
      for (int i = 0; i < bytes.length; i++) {
        bytes[i] = seed % 4 == 0 ? (byte) random.nextInt() : likely[random.nextInt(likely.length)];
      }
      try {
        assertThat(values(new String(bytes, UTF_8))).hasSize(2);
        read++;
      } catch (AttemptFailure e) {
        assertThat(e.getMessage()).as("seed %d", seed).hasLineCount(1);
      }
    }
    assertThat(read).isPositive();
  }
}
