package org.pisa4j.internal.variators.run;

import java.util.Arrays;
import java.util.List;
import org.pisa4j.internal.random.Rng;
import org.pisa4j.internal.variators.variation.FirstSample;
import org.pisa4j.internal.variators.variation.Variation;
import org.pisa4j.problem.Problem;
import org.pisa4j.problem.Variable;
import org.pisa4j.protocol.RunException;

/** Makes a leg's new designs: first samples, offspring, and the points that a selector asks for. */
final class Breeder {
  /** The golden ratio, which keeps the streams of near seeds and counts apart. */
  private static final long STRIDE = 0x9E3779B97F4A7C15L;

  private final List<Variable> variables;
  private final FirstSample firstSample;
  private final int lambda;
  private final Rng rng;
  private final Variation variation;

  /** A leg that starts after so many evaluations draws numbers of its own. */
  Breeder(VariatorConfiguration configuration, List<Variable> variables, long spent) {
    this.variables = variables;
    firstSample = configuration.firstSample();
    lambda = configuration.config().lambda();
    rng = new Rng(seedAfter(configuration.seed(), spent), Rng.Stream.VARIATOR);
    variation = new Variation(variables, configuration.rates(), rng);
  }

  static long seedAfter(long seed, long spent) {
    return seed + STRIDE * spent;
  }

  List<double[]> sample(int count) {
    return firstSample.random(variables, count, rng);
  }

  /** With the user's starting designs. */
  List<double[]> firstPopulation(Problem problem, int count) {
    return firstSample.draw(problem, count, rng);
  }

  /** The offspring of the parents, and then the points, up to {@code room} in all. */
  List<double[]> propose(List<double[]> parents, List<double[]> points, long room) {
    List<double[]> designs =
        variation.offspring(parents, parents.isEmpty() ? 0 : (int) Math.min(room, lambda));
    for (double[] point : points) {
      if (designs.size() < room) {
        designs.add(allowed(point));
      }
    }
    if (designs.isEmpty()) {
      throw new RunException("the selector named no parents and asked for no points");
    }
    return designs;
  }

  /** At most so many of some designs, chosen at random. */
  List<double[]> some(List<double[]> designs, int count) {
    return designs.size() <= count
        ? designs
        : Arrays.stream(rng.permutation(designs.size()))
            .limit(count)
            .mapToObj(designs::get)
            .toList();
  }

  /** One design beyond those that a selector asked for: a child of two of these, or a sample. */
  double[] another(List<double[]> parents) {
    if (parents.isEmpty()) {
      return sample(1).get(0);
    }
    List<double[]> pair =
        List.of(parents.get(rng.nextInt(parents.size())), parents.get(rng.nextInt(parents.size())));
    return variation.offspring(pair, 1).get(0);
  }

  private double[] allowed(double[] point) {
    boolean sound = point.length == variables.size();
    for (int v = 0; sound && v < point.length; v++) {
      sound = Double.isFinite(point[v]);
      point[v] = variables.get(v).nearest(point[v]);
    }
    if (!sound) {
      throw new RunException(
          "the selector asked for a point that is not " + variables.size() + " finite numbers");
    }
    return point;
  }
}
