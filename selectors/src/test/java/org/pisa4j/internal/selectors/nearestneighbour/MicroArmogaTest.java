package org.pisa4j.internal.selectors.nearestneighbour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pisa4j.internal.selectors.base.SelectorContract;
import org.pisa4j.internal.selectors.base.ToyProblem;
import org.pisa4j.internal.selectors.base.ToyRun;
import org.pisa4j.protocol.BadInputException;
import org.pisa4j.protocol.Config;
import org.pisa4j.protocol.Individual;
import org.pisa4j.protocol.Newcomers;
import org.pisa4j.protocol.Offer;
import org.pisa4j.protocol.RunException;
import org.pisa4j.protocol.SelectorProvider;

class MicroArmogaTest extends SelectorContract {
  private static final Config MICRO = new Config(4, 4, 4, 3);

  @Override
  protected SelectorProvider provider() {
    return new NearestNeighbourProvider();
  }

  @Override
  protected Map<String, String> keys() {
    return Map.of("preset", "paper");
  }

  @Override
  protected boolean keepsWithinSize() {
    return true;
  }

  private static List<double[]> column(double... values) {
    return DoubleStream.of(values).mapToObj(value -> new double[] {value}).toList();
  }

  @Test
  void aRangeMovesOnlyWhenItsSpreadChangesByTheFactor() {
    Ranges near = new Ranges(column(0.2, 0.3, 0.4), 1.4, 0.005);
    near.adapt(column(0.4, 0.5, 0.5, 0.6));
    assertThat(near.values()).containsExactly(new double[] {0.3, 0.1}, within(1e-12));
    Ranges wide = new Ranges(column(0.1, 0.3, 0.5), 1.4, 0.005);
    wide.adapt(column(0.4, 0.5, 0.5, 0.6));
    assertThat(wide.values()).containsExactly(new double[] {0.5, 0.08165}, within(1e-5));
    wide.adapt(column(0.7, 0.7));
    assertThat(wide.values()).containsExactly(0.7, 0.005);
  }

  @ParameterizedTest
  @ValueSource(strings = {"one-point", "uniform"})
  void childrenHoldTheirParentsValuesAtEachPosition(String crossover) {
    double[] zeros = new double[30];
    double[] ones = new double[30];
    Arrays.fill(ones, 1);
    List<Individual> parents =
        List.of(
            new Individual(0, new double[] {0, 1}, 0, zeros),
            new Individual(1, new double[] {1, 0}, 0, ones));
    List<double[]> children =
        create(new Config(2, 2, 2, 2), "period", "5", "crossover", crossover)
            .select(new Newcomers(parents, new Offer(100, 2, zeros, ones)))
            .request()
            .points();
    int changes = 0;
    for (int i = 0; i < 30; i++) {
      assertThat(new double[] {children.get(0)[i], children.get(1)[i]}).containsOnly(0, 1);
      changes += i > 0 && children.get(0)[i] != children.get(0)[i - 1] ? 1 : 0;
    }
    assertThat(changes)
        .isBetween(crossover.equals("uniform") ? 5 : 1, crossover.equals("uniform") ? 25 : 1);
  }

  @Test
  void spacesDtlz2FarMoreEvenlyThanTheCrowdingArchive() {
    List<Individual> even = dtlz2("neighbours");
    assertThat(even).hasSize(100);
    assertThat(Measures.sphereDistance(even)).isLessThan(0.005);
    assertThat(Measures.unevenness(even)).isLessThan(0.1);
    assertThat(Measures.unevenness(dtlz2("crowding"))).isGreaterThan(0.3);
  }

  private List<Individual> dtlz2(String archive) {
    return new ToyRun(ToyProblem.dtlz2(3), MICRO, true, 20_000, 1)
        .finish(create(MICRO, "archive", archive));
  }

  @Test
  void tracesEachRangeInEachGeneration(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("trace.csv");
    ToyProblem problem = ToyProblem.of(3, 2, x -> new double[] {x[0], x[1], -x[0] - x[1]});
    new ToyRun(problem, MICRO, true, 12, 1)
        .finish(create(MICRO, "trace", file.toString(), "sigma_min", "0.8"));
    List<String> lines = Files.readAllLines(file);
    assertThat(lines).hasSize(4).startsWith("generation,evaluations,centre1,centre2,sigma1,sigma2");
    assertThat(lines.get(3)).startsWith("2,12,").endsWith(",0.8,0.8");
  }

  @Test
  void saysWhyATraceCannotBeWritten(@TempDir Path folder) {
    String file = folder.resolve("missing/trace.csv").toString();
    ToyRun run = new ToyRun(ToyProblem.dtlz2(3), MICRO, true, 12, 1);
    assertThatThrownBy(() -> run.finish(create(MICRO, "trace", file)))
        .isInstanceOf(RunException.class)
        .hasMessage(file + ": cannot be written: no such file or folder");
  }

  @Test
  void refusesElitesThatLeaveNoRoomForFreshIndividuals() {
    assertThatThrownBy(() -> create(MICRO, "elites", "4"))
        .isInstanceOf(BadInputException.class)
        .hasMessage("'elites' must be below the population of 4, got '4'");
  }
}
