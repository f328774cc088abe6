package org.pisa4j.tests.released;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pisa4j.tests.support.CPrograms;
import org.pisa4j.tests.support.InFolder;
import org.pisa4j.tests.support.Running;
import org.pisa4j.tests.support.Tools;

/** A partner that speaks {@code pisa-ext 1}, and nothing later, keeps all that it has. */
class ReleasedVariatorIT extends InFolder {
  @Test
  void sourceIsAsReleased() {
    Path folder = Tools.ROOT.resolve("tests/src/test/c/released");
    assertThat(folder.resolve("variator.c"))
        .hasDigest("SHA-256", "f802289a6e04a5ca4066f0f2e4c563ffb8f39a0e556d103c9bca98ef0a83a2a6");
    assertThat(folder.resolve("pisa.h"))
        .hasDigest("SHA-256", "662257ad8816bd54997fa030fd2c2eef1b18f19419c05ce94d0f143e30b67444");
  }

  /**
   * The default presets share their models, which take most of the time, so one of them has those.
   */
  @ParameterizedTest
  @CsvSource({
    "nearest-neighbour,preset default",
    "nearest-neighbour,preset paper",
    "sphere,surrogates off",
    "sphere,preset paper",
    "epsilon-box,surrogates off",
    "epsilon-box,preset paper",
    "wasf-ga,surrogates off",
    "wasf-ga,preset paper",
    "nsga2,seed 1"
  })
  void selectorLeadsItToTheFrontAndLeavesNothingOut(String selector, String keys) {
    here.cfg("PISA_", 20, 2);
    here.write("s.txt", keys);
    here.write("v.txt", "seed 1 maxgen 60 extension 1");
    try (Running variator = here.start(CPrograms.get("released/variator"), "v.txt PISA_ 0.001")) {
      assertThat(
              allSucceed(here.start("selector " + selector + " s.txt PISA_ 0.01 --timeout 60"))
                  .err())
          .doesNotContain("runs without");
      assertThat(variator.await().succeeded().out()).isEqualTo("used 1200\n");
    }
    // Its front is f1 + f2 = 1, and a random design has a sum of about 2.
    double[] sums =
        here.read("out.txt")
            .lines()
            .map(line -> line.split(" "))
            .mapToDouble(row -> Double.parseDouble(row[1]) + Double.parseDouble(row[2]))
            .sorted()
            .toArray();
    assertThat(sums[sums.length / 2]).isBetween(0.999, 1.2);
  }
}
