package org.pisa4j.internal.variators.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pisa4j.internal.variators.legs.Briefing;
import org.pisa4j.problem.Constraint;
import org.pisa4j.problem.Objective;
import org.pisa4j.problem.Problem;
import org.pisa4j.problem.Variable;
import org.pisa4j.protocol.Config;
import org.pisa4j.protocol.Individual;
import org.pisa4j.protocol.Request;
import org.pisa4j.protocol.Selection;
import org.pisa4j.protocol.Settings;

class ProblemVariatorTest {
  private static final Config CONFIG = new Config(4, 4, 4, 2);

  /** Feasible up to x = 2, violated by x - 2 up to 4, and failing above. */
  private static final Problem PROBLEM =
      new Problem() {
        @Override
        public List<Variable> variables() {
          return List.of(Variable.whole("x", 0, 5));
        }

        @Override
        public List<Objective> objectives() {
          return List.of(
              Objective.minimise("cost").withWorst(10),
              Objective.maximise("gain").withOffset(4).withWorst(6));
        }

        @Override
        public List<Constraint> constraints() {
          return List.of(Constraint.atMostZero("limit"));
        }

        @Override
        public double[] evaluate(double[] x) {
          return new double[] {x[0] > 4 ? Double.NaN : x[0], 2 * x[0], x[0] - 2};
        }
      };

  @TempDir Path folder;

  private ProblemVariator open(String budget) {
    Settings settings =
        Settings.of(
            Map.of(
                "evaluations",
                budget,
                "results",
                folder.toString(),
                "outputfile",
                folder.resolve("out.txt").toString()));
    return new ProblemVariator(
        VariatorConfiguration.of(
            Problems.provider("zdt1", ""),
            CONFIG,
            settings,
            Briefing.of(settings, Briefing.Use.AS_IT_FITS)),
        PROBLEM,
        RunControl.NONE);
  }

  private static Selection asking(int[] archive, int limit, double... xs) {
    return new Selection(
        new int[0],
        archive,
        new Request(
            true, limit, archive, DoubleStream.of(xs).mapToObj(x -> new double[] {x}).toList()));
  }

  @Test
  void roundsAndClampsPointsAndSendsPenaltiesUnderTheSmallestFreeIds() throws IOException {
    try (ProblemVariator variator = open("100")) {
      variator.initialize();
      assertThat(
              variator
                  .vary(asking(new int[] {1}, 0, 0.9, 3, 77, 2, -1, 2))
                  .orElseThrow()
                  .individuals())
          .startsWith(
              new Individual(0, new double[] {1, 2}, 0, new double[] {1}),
              new Individual(2, new double[] {15, 9}, 1, new double[] {3}),
              new Individual(3, new double[] {20, 12}, Double.POSITIVE_INFINITY, new double[] {5}));
      variator.finish(asking(new int[] {6, 5, 4, 3, 2, 0}, 0));
    }
    assertThat(folder.resolve("front.csv")).hasContent("x,cost,gain\n0,0,0\n1,1,2\n2,2,4");
    assertThat(folder.resolve("front.txt")).hasContent("0.0 0.0\n1.0 -2.0\n2.0 -4.0");
    assertThat(Files.readString(folder.resolve("out.txt")))
        .isEqualTo("0 1.0 2.0 0.2 \n4 2.0 0.0 0.4 \n5 0.0 4.0 0.0 \n6 2.0 0.0 0.4 \n");
  }

  @Test
  void extendedRunSpendsItsBudgetExactlyAndHeedsTheLimit() {
    try (ProblemVariator variator = open("9")) {
      variator.initialize();
      assertThat(variator.vary(asking(new int[] {0}, 2, 1, 1, 1)).orElseThrow().individuals())
          .hasSize(2);
      assertThat(
              variator.vary(asking(new int[] {0}, 0, 1, 1, 1, 1, 1)).orElseThrow().offer().used())
          .isEqualTo(9);
      assertThat(variator.vary(asking(new int[] {0}, 0, 1))).isEmpty();
    }
  }

  @Test
  void plainRunRoundsDownAndOffersNoMore() {
    try (ProblemVariator variator = open("11")) {
      variator.initialize();
      Selection plain = new Selection(new int[4], new int[] {0});
      assertThat(variator.vary(plain).orElseThrow().offer()).isNull();
      assertThat(variator.vary(plain)).isEmpty();
    }
  }

  @Test
  void refusesAParentOutsideTheArchive() {
    try (ProblemVariator variator = open("100")) {
      variator.initialize();
      assertThatThrownBy(() -> variator.vary(new Selection(new int[] {0, 1, 0, 0}, new int[] {0})))
          .hasMessageContaining("id 1, which is not in its archive");
    }
  }
}
