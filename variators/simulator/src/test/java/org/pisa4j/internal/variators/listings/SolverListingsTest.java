package org.pisa4j.internal.variators.listings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each row has a listing, an output's keys, and its value or words of the cause of its failure. */
class SolverListingsTest {
  @TempDir Path folder;

  /** The listings are written for this test in each solver's layout, with invented numbers. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          openfoam.dat   |                        | total_x           | MEAN    | 4
          openfoam.dat   |                        | pressure_z        | LAST    | 0.001
          openfoam.dat   | Time                   | 3                 | MIN     | -2
          nastran.f06    | D I S P L A C E        | T3                | MAX_ABS | 0.875
          nastran.f06    | D I S P L A C E        | T3                | SUM     | -1.5
          nastran.f06    | D I S P L A C E        | POINT ID.         | MAX     | 9
          nastran.f06    | OLOAD                  | R1                | LAST    | -3000
          nastran.f06    |                        | T3                | SUM     | 800
          abaqus.dat     | SET EDGE               | U2                | SUM     | -1
          abaqus.dat     |                        | U2                | MAX_ABS | 0.01
          abaqus.dat     |                        | (CYCLES/TIME)     | MIN     | 3.1831
          abaqus.dat     |                        | GENERALIZED MASS  | SUM     | 4
          abaqus.dat     |                        | FREQUENCY         | MIN     | not clear
          lammps.log     |                        | Press             | MEAN    | 3
          lammps.log     | Loop time              |                   |         | 0.75
          ltspice.log    | vtop:                  |                   |         | 2.25
          ltspice.log    | gain:                  |                   |         | -3.5
          ltspice.log    | settle                 |                   |         | FAIL'ed
          ltspice.log    | fc:                    |                   |         | a later number
          ltspice.log    | 0.707 AT               |                   |         | 955.5
          ltspice.log    | Measurement: swing     | PP(v(out))        | MAX     | 1.5
          ngspice.out    | peak                   |                   |         | 12.5
          ngspice.out    | corner                 |                   |         | =-60 failed!
          ngspice.out    | twice                  |                   |         | says that it failed
          ngspice.out    |                        | v(4)              | SUM     | 7
          ngspice.out    |                        | Phase             | LAST    | -120
          ngspice.out    |                        | Norm. Mag         | LAST    | 0.25
          ngspice.out    | THD:                   |                   |         | 25
          su2.out        | Begin Solver           | CD                | SUM     | 0.15
          su2.out        |                        | rms[Rho]          | LAST    | -3
          su2.out        | Total CL               |                   |         | 0.3
          xfoil.txt      | Re =                   |                   |         | 250000
          xfoil.txt      |                        | CD                | MIN     | 0.009
          xfoil.txt      |                        | Top Xtr           | LAST    | 0.55
          energyplus.csv | Total Site Energy      |                   |         | 90
          energyplus.csv | Time Not Comfortable   |                   |         | 87.25
          energyplus.csv | Site and Source        | Total Energy [GJ] | MAX     | 240
          """)
  void aSolversListingIsReadHoweverItIsSaved(
      String file,
      @Nullable String after,
      @Nullable String column,
      @Nullable Over over,
      String expected)
      throws IOException {
    String text;
    try (InputStream in = Objects.requireNonNull(getClass().getResourceAsStream(file))) {
      text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
    for (byte[] bytes :
        List.of(
            text.getBytes(StandardCharsets.UTF_8),
            ("\ufeff" + text).getBytes(StandardCharsets.UTF_16LE),
            text.replace("\n", "\r\n").getBytes(StandardCharsets.UTF_16LE),
            text.getBytes(StandardCharsets.UTF_16BE))) {
      check(Files.write(folder.resolve(file), bytes), after, column, over, expected);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          thermo.log            |                      | Press   | LAST    | 1816
          failed-measure.log    | corner               |         |         | vdb(out)=-6 failed!
          failed-measure-lt.log | rise                 |         |         | "rise" FAIL'ed
          node-number.log       | vmid:                |         |         | 3.125
          comfort.log           | Time Not Comfortable |         |         | 312.5
          plate.f06             |                      | T3      | MAX_ABS | 0.625
          tip.dat               |                      | U2      | MAX_ABS | 0.4125
          force.dat             |                      | total_x | LAST    | 13.75
          wide.log              | PP(v(out))=          |         |         | 0.0425
          two-tables.log        | load case A          | uy      | MAX     | 2.5
          polar.log             | Re =                 |         |         | 1.5e6
          """)
  void aListingFromOutsideIsRead(
      String name,
      @Nullable String after,
      @Nullable String column,
      @Nullable Over over,
      String expected)
      throws IOException {
    Path root = Path.of(System.getProperty("pisa4j.root", ".")).toAbsolutePath();
    Path file = root.resolveSibling("shared/faults/inputs").resolve(name);
    assumeTrue(Files.exists(file), "the outside sample " + name + " is absent");
    check(file, after, column, over, expected);
  }

  /** A tilde ends a line. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          rise = 1~rise: not found~peak = 4              | rise      | says that it failed
          rise could not be evaluated at 5               | rise      | says that it failed
          Error: rise 3 is out of reach                  | rise      | says that it failed
          rise: error 12                                 | rise      | says that it failed
          rise = 0.5 (not converged)                     | rise =    | says that it failed
          rise = N/A~5                                   | rise =    | says that it failed
          rise~*ERROR in step 2                          | rise      | line 2 says that it failed
          rise =~peak = 4                                | rise =    | has no number
          rise = ---~  peak = 4                          | rise      | has no number
          rise:~peak: 4                                  | rise      | has no number
          rise was skipped~peak = 4                      | rise      | has no number
          rise = none, peak = 4                          | rise =    | has no number
          rise: gave up after 20 s                       | rise:     | has no number
          rise: no crossing~1 2 3                        | rise      | has no number
          rise = 0 (failure)                             | rise      | says that it failed
          Zone 1 Temperature,21.5                        | Zone      | make 'after' longer
          Maximum stress 12.5 at node 7                  | Maximum   | 12.5
          y (12.5 3) 4                                   | y         | 12.5
          L2 error = 0.25                                | L2        | 0.25
          Error: 0.25                                    | Error:    | 0.25
          mass = 3, failed steps = 0                     | mass      | 3
          passed 10, 0 failed                            | passed    | 10
          tests failed: 2                                | failed:   | 2
          Tsai-Wu failure index = 0.8                    | Tsai-Wu   | 0.8
          Results:~drag = 3                              | Results   | 3
          Sum of forces (N)~    Total : (2.5 1 0)        | Sum of    | 2.5
          total force (fx,fy) for set N1~~ 7.5 1         | force     | 7.5
          ratio: v(7)/v(8)=1.5                           | ratio     | 1.5
          peak: MAX(v(1,2))=1.5 FROM 0 TO 1              | peak      | 1.5
          rate [1/s] 2.5                                 | rate      | 2.5
          flux in W/m^2: 2.5                             | flux      | 2.5
          mass of CO-2 in the 3rd 2D zone #4: 2.5        | mass      | 2.5
          gain2 = 5                                      | gain      | 5
          X12.5 Y3.0                                     | X         | 12.5
          Mass.......12.5                                | Mass      | 12.5
          loss = np.float64(0.5), n = 3                  | loss =    | 0.5
          sigma = F/A = 250                              | sigma =   | 250
          the loss is 0.5 after 20 epochs                | loss      | 0.5
          converged in 25 iterations                     | converged | 25
          Iteration 25: residual 1e-6                    | Iteration | 25
          stress at node 12 is 250                       | stress    | make 'after' longer
          gain at 1.5 kHz = 20                           | gain      | make 'after' longer
          Mode 1: 25.5 Hz                                | Mode      | make 'after' longer
          gain = 3~vgain = 7                             | gain =    | within a longer name
          Re = 1.5E 06                                   | Re =      | 1.5e6
          Re = 2.5 x 10^-3                               | Re =      | 0.0025
          a 1.5 e 6.5                                    | a         | 1.5
          Re = 1 500 000                                 | Re =      | one number or two
          Re = 1'500                                     | Re =      | one number or two
          """)
  void aNumberIsTakenOnlyWhereNoOtherCanBeMeant(String text, String after, String expected)
      throws IOException {
    check(write(text), after, null, null, expected);
  }

  /** Each sums the column y, or the second one. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          n x y~1 0 1~WARNING: bad y~2 0 2                                 |        | y | 3
          n x y~1 0 1~~ *** USER WARNING MESSAGE 12~~2 0 2                 |        | y | 3
          n x y~WARNING: slow start~(-) (m) (N)~1 0 1~2 0 2                |        | y | 3
          step x y~1 0 1~Restarting the solver~2 0 2                       |        | y | 3
          step x y~10 0 1~20 0 1~~Saved a checkpoint file~~30 0 2          |        | y | 4
          n x y~1 0 1~Restarting the solver~2 0 2                          |        | y | could be a message
          n x y~1 0 1~2 0 2~m u v~1 0 9                                    |        | y | 3
          n x y~1 0 1~2 0 2~~m u v~3 0 9                                   |        | y | 3
          n x y~1 0 1~2 n/a 2~3 lost 4                                     |        | y | 7
          n x y z~1 0 1 0~2 diverged                                       |        | y | line 3
          n,y~1,1~WARNING: slow, very~2,2                                  |        | y | 3
          n\ty\tz~1\t1\t0~Elapsed 12.5 s                                   |        | y | 1
          time y~1 1~~Summary of y~12 cases                                |        | y | 1
          case,y~a,1~b,n/a                                                 |        | y | has no number
          n y~1 1~2 2~case B~n y~1 10~2 20                                 |        | y | 30
          Run~n y~1 1~~Page 2~Run~n y~2 2                                  | Run    | y | 3
          Run~n y~1 1~2 2~~Page 2~Run~n y~1 10                             | Run    | y | 10
          n y~1 1~~Page 2~~2 2                                             |        | y | 3
          Moves~n y~1 1~~Page 2~Forces~n y~2 20                            |        | y | may go on
          Moves~n y~1 1~~Page 2~Forces~n y~2 20                            | Moves  | y | 1
          Dead~Moves~n y~1 1~~Wind~Moves~n y~1 20                          | Dead   | y | 1
          Run~t = 1~n y~1 1~~t = 2~n y~1 20                                | Run    | y | 20
          Run~Moves~n y~1 1~~Forces~n y~1 20                               | Run    | y | a second table
          case A~no results~~case B~n y~1 20                               | case A | y | no table below
          n x y~1 0 9~~n x at tip y~1 0 2                                  |        | y | not clear
          Time (s) y (N)~1 2~2 3                                           |        | y | 5
          n  max stress  y~0.123456 250.123 3.5                            |        | y | 3.5
          n     x      y     z~1   1.0    2.0   9.0~2          3.0   9.0   |        | y | 5
          n     x      y     z~1   1.0    2.0   9.0~2   1.0          9.0   |        | y | line 3
          t U y~1 (1 2 3) 5                                                |        | y | 5
          t y p~1 (1 2 3) 5                                                |        | y | not clear
          t [x, y]~1 [2, 3]                                                |        | y | 3
          t y u y~1 2 3 4                                                  |        | y | several columns
          n   TOTAL     TOTAL~    MASS      FORCE~1   2.5       9.5        |        | TOTAL MASS | 2.5
          s~(1) (2)~1 ((2 3) (4 5))                                        | s      | 2 | 2
          s~1 1~WARNING: hot~2 2                                           | s      | 2 | 3
          at~10 1~20 1~cooling down~30 2                                   | at     | 2 | 4
          at~1 1~2 1~cooling down~3 2                                      | at     | 2 | could be a message
          at~1 1~2 1~3 lost~4 2                                            | at     | 2 | text among
          load A~1 1~2 1~load B~3 20                                       | load A | 2 | 2
          moves: not available~forces~1 20                                 | moves  | 2 | says that it failed
          """)
  void aTableEndsWhereItsRowsDo(String text, @Nullable String after, String column, String expected)
      throws IOException {
    check(write(text), after, column, Over.SUM, expected);
  }

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("listing"), text.replace('~', '\n'));
  }

  private static void check(
      Path file,
      @Nullable String after,
      @Nullable String column,
      @Nullable Over over,
      String expected)
      throws IOException {
    String text = Objects.requireNonNullElse(after, "");
    Rule rule =
        column == null
            ? Rule.after(text)
            : column.matches("\\d")
                ? Rule.block(text, Integer.parseInt(column), over)
                : Rule.table(text, column, Objects.requireNonNull(over));
    Reading reading = Rule.read(file, List.of(rule)).get(0);
    String listing =
        rule + " in " + Reading.shown(Files.readString(file, StandardCharsets.ISO_8859_1));
    if (expected.matches("[-.\\de]+")) {
      assertThat(reading.fault()).as(listing).isEmpty();
      assertThat(reading.value())
          .as(listing)
          .isCloseTo(Double.parseDouble(expected), within(1e-12));
    } else {
      assertThat(reading.fault()).as(listing).contains(expected);
    }
  }
}
