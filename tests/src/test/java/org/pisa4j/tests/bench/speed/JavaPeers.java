package org.pisa4j.tests.bench.speed;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.moeaframework.core.Algorithm;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.spi.AlgorithmFactory;
import org.moeaframework.util.TypedProperties;
import org.pisa4j.tests.support.Place;
import org.uma.jmetal.algorithm.multiobjective.ibea.IBEA;
import org.uma.jmetal.algorithm.multiobjective.nsgaii.NSGAIIBuilder;
import org.uma.jmetal.algorithm.multiobjective.spea2.SPEA2Builder;
import org.uma.jmetal.algorithm.multiobjective.wasfga.WASFGA;
import org.uma.jmetal.operator.crossover.impl.SBXCrossover;
import org.uma.jmetal.operator.mutation.impl.PolynomialMutation;
import org.uma.jmetal.operator.selection.impl.BinaryTournamentSelection;
import org.uma.jmetal.problem.multiobjective.dtlz.DTLZ2;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.evaluator.impl.SequentialSolutionListEvaluator;
import org.uma.jmetal.util.pseudorandom.JMetalRandom;

/**
 * Each library on its own DTLZ2, with SBX and polynomial mutation of index 20. Each returns its
 * result.
 */
final class JavaPeers {
  private JavaPeers() {}

  static List<double[]> moea(String selector, int population, int evaluations, int seed) {
    PRNG.setSeed(seed);
    TypedProperties keys = new TypedProperties();
    Map.of(
            "populationSize",
            population,
            "offspringSize",
            population,
            "k",
            1,
            "sbx.rate",
            1,
            "sbx.distributionIndex",
            20,
            "pm.distributionIndex",
            20)
        .forEach(keys::setInt);
    String name = selector.equals("nsga2") ? "NSGAII" : selector.toUpperCase(Locale.ROOT);
    Algorithm algorithm =
        AlgorithmFactory.getInstance()
            .getAlgorithm(name, keys, new org.moeaframework.problem.DTLZ.DTLZ2(12, 3));
    algorithm.run(evaluations);
    List<double[]> result = new ArrayList<>();
    algorithm.getResult().forEach(solution -> result.add(solution.getObjectives()));
    return result;
  }

  static List<double[]> jmetal(
      String selector, int population, int evaluations, int seed, Place scratch) {
    JMetalRandom.getInstance().setSeed(seed);
    DTLZ2 problem = new DTLZ2(12, 3);
    SBXCrossover crossover = new SBXCrossover(1, 20);
    PolynomialMutation mutation = new PolynomialMutation(1.0 / 12, 20);
    BinaryTournamentSelection<DoubleSolution> mating = new BinaryTournamentSelection<>();
    int generations = evaluations / population;
    org.uma.jmetal.algorithm.Algorithm<List<DoubleSolution>> algorithm =
        switch (selector) {
          case "nsga2" ->
              new NSGAIIBuilder<>(problem, crossover, mutation, population)
                  .setMaxEvaluations(evaluations)
                  .build();
          case "spea2" ->
              new SPEA2Builder<>(problem, crossover, mutation)
                  .setPopulationSize(population)
                  .setMaxIterations(generations)
                  .setK(1)
                  .build();
          case "ibea" ->
              new IBEA<>(problem, population, population, evaluations, mating, crossover, mutation);
          default ->
              new WASFGA<>(
                  problem,
                  population,
                  generations,
                  crossover,
                  mutation,
                  mating,
                  new SequentialSolutionListEvaluator<>(),
                  0.01,
                  List.of(0.0, 0.0, 0.0),
                  scratch.write("weights.txt", directions(population)).toString());
        };
    algorithm.run();
    return algorithm.result().stream().map(DoubleSolution::objectives).toList();
  }

  /**
   * The lattice of 105 directions in three objectives, less evenly spaced ones down to the count.
   */
  private static String directions(int count) {
    List<String> lattice = new ArrayList<>();
    for (int i = 0; i <= 13; i++) {
      for (int j = 0; i + j <= 13; j++) {
        lattice.add(
            IntStream.of(i, j, 13 - i - j)
                .mapToObj(k -> "" + (0.01 + 0.97 * k / 13))
                .collect(Collectors.joining(" ")));
      }
    }
    return IntStream.range(0, count)
        .mapToObj(k -> lattice.get(k * 104 / (count - 1)) + "\n")
        .collect(Collectors.joining());
  }
}
