package org.pisa4j.internal.selectors.epsilonbox;

import java.util.List;
import org.pisa4j.internal.selectors.base.RunContext;
import org.pisa4j.protocol.Parameter;
import org.pisa4j.protocol.Settings;

/** ev-MOGA's variation: extended line crossover or Gaussian mutation, both narrowing over a run. */
final class Operators {
  private static final Parameter<Double> MUTATION =
      Parameter.real(
              "mutation_share",
              0,
              1,
              "paper: Pm, the chance that a pair mutates instead of crossing")
          .orElse(0.2);
  private static final Parameter<Double> EXTENSION_FIRST =
      Parameter.real(
              "extension_first",
              1e-9,
              1000,
              "paper: d, how far the first crossovers reach past a parent")
          .orElse(0.25);
  private static final Parameter<Double> EXTENSION_LAST =
      Parameter.real("extension_last", 1e-9, 1000, "paper: d in the last generation").orElse(0.1);
  private static final Parameter<Double> SIGMA_FIRST =
      Parameter.real(
              "sigma_first",
              1e-9,
              1000,
              "paper: deviation of the first mutations, in percent of a range")
          .orElse(20.0);
  private static final Parameter<Double> SIGMA_LAST =
      Parameter.real("sigma_last", 1e-9, 1000, "paper: that deviation in the last generation")
          .orElse(0.1);

  static final List<Parameter<?>> KEYS =
      List.of(MUTATION, EXTENSION_FIRST, EXTENSION_LAST, SIGMA_FIRST, SIGMA_LAST);

  private final RunContext run;
  private final double mutationShare;
  private final Schedule extensions;
  private final Schedule sigmas;
  private double extension;
  private double sigma;

  Operators(RunContext run, Settings settings) {
    this.run = run;
    mutationShare = settings.get(MUTATION);
    extensions = new Schedule(settings.get(EXTENSION_FIRST), settings.get(EXTENSION_LAST));
    sigmas = new Schedule(settings.get(SIGMA_FIRST), settings.get(SIGMA_LAST));
    extension = extensions.initial();
    sigma = sigmas.initial();
  }

  /** Moves both schedules to a generation, counted from 0. */
  void narrow(long generation, long generations) {
    extension = extensions.at(generation, generations);
    sigma = sigmas.at(generation, generations);
  }

  double extension() {
    return extension;
  }

  double sigma() {
    return sigma;
  }

  /** The two children of a pair, within the bounds. */
  List<double[]> children(double[] first, double[] second) {
    if (run.rng().chance(mutationShare)) {
      return List.of(mutant(first), mutant(second));
    }
    double alpha = -extension + (1 + 2 * extension) * run.rng().nextDouble();
    return List.of(run.along(second, first, alpha), run.along(first, second, alpha));
  }

  private double[] mutant(double[] parent) {
    double[] child = new double[parent.length];
    for (int v = 0; v < child.length; v++) {
      double step = run.rng().nextGaussian() * sigma / 100 * (run.upper(v) - run.lower(v));
      child[v] = run.clamp(v, parent[v] + step);
    }
    return child;
  }
}
