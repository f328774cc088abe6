package org.pisa4j.tests.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pisa4j.internal.variators.external.ProblemFile;
import org.pisa4j.problem.Problem;
import org.pisa4j.protocol.Settings;
import org.pisa4j.tests.support.Cli;
import org.pisa4j.tests.support.InFolder;
import org.pisa4j.tests.support.Running;
import org.pisa4j.tests.support.Tools;

/** Problem files with no script: the two examples against closed forms, and the commands. */
class SolversIT extends InFolder {
  private static Problem example(String program, String file) {
    Tools.program(program);
    return ProblemFile.provider(Tools.ROOT.resolve("examples").resolve(file)).create(Settings.NONE);
  }

  /**
   * Euler and Bernoulli's cantilever, which is a little softer than a solid with a clamped face.
   */
  @ParameterizedTest
  @CsvSource({"20, 45, 0, 210000, 7.85, 235", "15.5, 60, 1, 70000, 2.7, 160"})
  void theBeamBendsAsTheoryHasIt(
      double width, double height, int material, double modulus, double density, double strength) {
    try (Problem beam = example("ccx", "calculix/beam.toml")) {
      double[] values = beam.evaluate(new double[] {width, height, material});
      double inertia = width * height * height * height / 12;
      assertThat(values[0])
          .isCloseTo(width * height * 1000 * density / 1e6, withinPercentage(1e-9));
      assertThat(values[1]).isCloseTo(500 * 1e9 / (3 * modulus * inertia), withinPercentage(3));
      double atTheSurface = 500 * 1000 * height / 2 / inertia / strength;
      // Integration points lie inside, and the example's limit relies on how far.
      assertThat(values[2]).isBetween(0.85 * atTheSurface, atTheSurface);
    }
  }

  /**
   * The hybrid-pi model at its bias point. The corner is the collector's pole, with Miller's
   * effect.
   */
  @ParameterizedTest
  @CsvSource({"3300, 470, 8200", "1000, 100, 5600"})
  void theAmplifierHasTheGainOfItsSmallSignalModel(double rc, double re, double r2) {
    try (Problem amplifier = example("ngspice", "ngspice/amplifier.toml")) {
      double[] values = amplifier.evaluate(new double[] {rc, re, r2});
      double divider = 47000 * r2 / (47000 + r2);
      double current = 1e-3;
      for (int i = 0; i < 20; i++) {
        double junction = 0.02585 * Math.log(current / 1e-14);
        current = (12 * r2 / (47000 + r2) - junction) / (divider / 150 + re * 151 / 150);
      }
      double base = 150 * 0.02585 / current + 151 * re;
      double input = divider * base / (divider + base);
      double stage = 150 * rc / base;
      double seconds = rc * 102e-12 + 600 * input / (600 + input) * 2e-12 * (1 + stage);
      assertThat(values[0]).isCloseTo(20 * Math.log10(stage * input / (input + 600)), within(0.3));
      assertThat(values[1]).isCloseTo(1e-6 / (2 * Math.PI * seconds), withinPercentage(5));
      assertThat(values[2]).isCloseTo(12e3 * (current + 12 / (47000 + r2)), withinPercentage(4));
    }
  }

  private Problem script(String command, String deck, String first, String second) {
    here.write("deck", deck);
    here.write(
        "p.toml",
        """
        command = [%s, "deck"]
        once = true
        variable = [{ name = "x", lower = 0, upper = 1 }]
        output = [{ name = "f", %s }, { name = "g", %s }]
        objective = [{ name = "f" }, { name = "g" }]
        """
            .formatted(command, first, second));
    return ProblemFile.provider(here.path().resolve("p.toml")).create(Settings.NONE);
  }

  /** A ramp from -1 V to 1 V, halved. Its table takes several pages. */
  @Test
  void ngspicesPagesAreOneTableAndItsFailedMeasurementIsNoNumber() {
    Tools.program("ngspice");
    String deck =
        """
        divider
        V1 in 0 pwl(0 -1 1 1)
        R1 in 7 1k
        R2 7 0 1k
        .control
        tran 5m 1
        print v(7)
        meas tran never when v(7)=6
        quit
        .endc
        .end
        """;
    String command = "'ngspice', '-b'";
    String lowest = "column = 'v(7)', over = 'min'";
    try (Problem pages = script(command, deck, lowest, "column = 'v(7)'")) {
      assertThat(pages.evaluate(new double[1])).containsExactly(-0.5, 0.5);
    }
    try (Problem never = script(command, deck, lowest, "after = 'never'")) {
      assertThatThrownBy(() -> never.evaluate(new double[1]))
          .hasMessageContaining("meas tran never when v(7)=6 failed!");
    }
  }

  /** Atoms that do not interact keep their temperature. CI has no LAMMPS. */
  @Test
  void lammpsIsReadPastTheMessagesInItsTable() {
    assumeTrue(Tools.find("lmp").isPresent(), "lmp (LAMMPS) is not installed");
    String deck =
        """
        lattice sc 0.5
        region box block 0 2 0 2 0 2
        create_box 1 box
        create_atoms 1 box
        mass 1 1
        velocity all create 1.5 1
        thermo_style custom step temp atoms
        fix 1 all print 15 "Still going strong"
        thermo 10
        run 40
        """;
    try (Problem gas =
        script("'lmp', '-in'", deck, "column = 'Step'", "column = 'Temp', over = 'sum'")) {
      assertThat(gas.evaluate(new double[1])).containsExactly(40, 5 * 1.5);
    }
  }

  @Test
  void aListingFarLargerThanTheHeapIsRead() {
    here.write(
        "p.toml",
        """
        command = ["sh", "-c", "echo first 5; echo rows; yes '1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30' | head -n 800000"]
        once = true
        variable = [{ name = "x", lower = -1e30, upper = 1e30 }]
        output = [{ name = "f", after = "first" }, { name = "g", after = "rows", column = 3, over = "sum" }]
        objective = [{ name = "f" }, { name = "g" }]
        """);
    Running.Ended ended =
        allSucceed(
            Running.start(
                here.path(), Cli.command(List.of("-Xmx24m"), "evaluate", "--problem", "p.toml")));
    assertThat(ended.out()).contains("f = 5 (minimised)", "g = 2400000 (minimised)");
    assertThat(ended.err()).contains("does not mean \"no bound\"", "log = true");
  }

  @Test
  void tablesHoldChoicesByNameWithConstraintsAndOutputs() {
    here.write(
        "p.toml",
        """
        command = ["sh", "-c", "read x m; echo $x 1"]
        once = true
        variable = [{ name = "x", values = [1, 2, 4] }, { name = "m", choices = ["=a", "b,c"] }]
        output = [{ name = "y" }, { name = "z" }]
        objective = [{ name = "y", formula = "2 * y" }, { name = "g", formula = "z / x" }]
        constraint = [{ name = "z", satisfied = "<=5" }, { name = "rule", formula = "x", satisfied = "<=3" }]
        """);
    here.write("told.csv", "M;z;x;y\nB,C;1;2;2\n'=a;1;1;1\n");
    here.run("tell --problem p.toml --out lab told.csv").succeeded();
    assertThat(here.read("lab/front.csv"))
        .isEqualTo(
            "x,m,y,g,z,rule,y output,folder,design\n1,'=a,2,1,1,1,1,,2\n2,\"b,c\",4,0.5,1,2,2,,1\n");
    assertThat(here.read("lab/run.json"))
        .contains("\"choices\": [ \"=a\", \"b,c\" ]", "\"column\": \"y output\"");
    assertThat(here.run("tell --problem p.toml --out lab lab/evaluations.csv").succeeded().out())
        .contains("2 known already");
    assertThat(here.run("ask --problem p.toml --out lab --count 9").succeeded().out().lines())
        .containsExactlyInAnyOrder("x,m", "2,'=a", "1,\"b,c\"");
    here.write("designs.csv", "x,m\n4,=a\n2,=a\n");
    String evaluated = here.run("evaluate --problem p.toml designs.csv").succeeded().out();
    assertThat(evaluated)
        .isEqualTo("x,m,y,g,z,rule,y output,violation\n4,'=a,,,,,,1\n2,'=a,4,0.5,1,2,2,0\n");
    here.write("told.csv", evaluated);
    assertThat(here.run("tell --problem p.toml --out lab told.csv").succeeded().out())
        .startsWith("1 new result;");
  }
}
