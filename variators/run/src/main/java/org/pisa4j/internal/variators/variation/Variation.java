package org.pisa4j.internal.variators.variation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pisa4j.internal.random.Rng;
import org.pisa4j.internal.variators.space.Sampling;
import org.pisa4j.internal.variators.space.SearchSpace;
import org.pisa4j.problem.Variable;
import org.pisa4j.protocol.Parameter;
import org.pisa4j.protocol.Settings;

/** Breeds offspring by uniform swapping, SBX and polynomial mutation. Not thread-safe. */
public final class Variation {
  private static final Parameter<Double> PAIR =
      chance("individual_recombination_probability", "that a pair is recombined").orElse(1.0);
  private static final Parameter<Double> SWAP =
      chance("variable_swap_probability", "that a recombined pair exchanges a variable")
          .orElse(0.5);
  private static final Parameter<Double> BLEND =
      chance("variable_recombination_probability", "of SBX on a variable of such a pair")
          .orElse(0.5);
  private static final Parameter<Double> BLEND_INDEX =
      Parameter.real("eta_recombination", 0, 1e6, "distribution index of SBX").orElse(20.0);
  private static final Parameter<Boolean> SYMMETRIC =
      Parameter.flag("use_symmetric_recombination", "the tighter bound limits both children")
          .orElse(true);
  private static final Parameter<Double> CHILD =
      chance("individual_mutation_probability", "that a child is mutated").orElse(1.0);
  private static final Parameter<Double> GENE =
      chance("variable_mutation_probability", "that a variable of such a child is").unset("1/n");
  private static final Parameter<Double> GENE_INDEX =
      Parameter.real("eta_mutation", 0, 1e6, "distribution index of polynomial mutation")
          .orElse(20.0);

  public static final List<Parameter<?>> KEYS =
      List.of(PAIR, SWAP, BLEND, BLEND_INDEX, SYMMETRIC, CHILD, GENE, GENE_INDEX);

  private final SearchSpace space;
  private final Variable[] variables;
  private final Rng rng;
  private final Rates rates;
  private final double geneChance;
  private final Exponent blendExponent;
  private final Exponent geneExponent;

  /** The values of {@link #KEYS}, in that order. */
  public record Rates(
      double pair,
      double swap,
      double blend,
      double blendIndex,
      boolean symmetric,
      double child,
      Optional<Double> gene,
      double geneIndex) {
    public static Rates of(Settings settings) {
      return new Rates(
          settings.get(PAIR),
          settings.get(SWAP),
          settings.get(BLEND),
          settings.get(BLEND_INDEX),
          settings.get(SYMMETRIC),
          settings.get(CHILD),
          settings.find(GENE),
          settings.get(GENE_INDEX));
    }
  }

  /** Parents and children are genes of the space. */
  public Variation(SearchSpace space, Rates rates, Rng rng) {
    this.space = space;
    this.variables = space.genes().toArray(new Variable[0]);
    this.rng = rng;
    this.rates = rates;
    geneChance = rates.gene().orElse(1.0 / variables.length);
    blendExponent = new Exponent(rates.blendIndex() + 1);
    geneExponent = new Exponent(rates.geneIndex() + 1);
  }

  private static Parameter<Double> chance(String key, String meaning) {
    return Parameter.real(key, 0, 1, "chance " + meaning);
  }

  /**
   * Parents pair up in order, and again from the first if more children are wanted. An odd one out
   * is only mutated.
   */
  public List<double[]> offspring(List<double[]> parents, int count) {
    List<double[]> children = new ArrayList<>(count);
    for (int i = 0; i < count; i += 2) {
      double[] first = parents.get(i % parents.size()).clone();
      double[] second = parents.get((i + 1) % parents.size()).clone();
      if (i + 1 < Math.max(count, parents.size()) && rng.chance(rates.pair())) {
        recombine(first, second);
      }
      children.add(mutate(first));
      if (i + 1 < count) {
        children.add(mutate(second));
      }
    }
    return children;
  }

  private void recombine(double[] first, double[] second) {
    for (int v = 0; v < variables.length; v++) {
      if (rng.chance(rates.swap())) {
        double held = first[v];
        first[v] = second[v];
        second[v] = held;
      }
      if (rng.chance(rates.blend()) && first[v] != second[v] && !space.isUnordered(v)) {
        boolean ordered = first[v] < second[v];
        blend(v, ordered ? first : second, ordered ? second : first);
      }
    }
  }

  /**
   * Bounded simulated binary crossover (Deb and Agrawal 1995). Each child stays on its parent's
   * side.
   */
  private void blend(int v, double[] low, double[] high) {
    Variable variable = variables[v];
    double half = high[v] / 2 - low[v] / 2;
    if (half == 0) {
      return;
    }
    double middle = low[v] + half;
    double below = low[v] - Sampling.lowest(variable);
    double above = Sampling.highest(variable) - high[v];
    double u = rng.nextDouble();
    double down = spread(u, half / (half + (rates.symmetric() ? Math.min(below, above) : below)));
    double up = rates.symmetric() ? down : spread(u, half / (half + above));
    low[v] = variable.nearest(middle - down * half);
    high[v] = variable.nearest(middle + up * half);
  }

  /** The spread factor at quantile u, where the bound lies at a factor of 1 / tightness. */
  private double spread(double u, double tightness) {
    double quantile = u * (2 - blendExponent.power(tightness));
    return blendExponent.root(quantile <= 1 ? quantile : 1 / (2 - quantile));
  }

  private double[] mutate(double[] child) {
    if (rng.chance(rates.child())) {
      for (int v = 0; v < variables.length; v++) {
        if (rng.chance(geneChance) && variables[v].lower() < variables[v].upper()) {
          child[v] =
              space.isUnordered(v)
                  ? another(variables[v], child[v])
                  : mutated(variables[v], child[v]);
        }
      }
    }
    return child;
  }

  /** Any other choice, each as likely. */
  private double another(Variable variable, double choice) {
    int other = rng.nextInt((int) variable.upper());
    return other < choice ? other : other + 1;
  }

  /** Bounded polynomial mutation (Deb and Goyal 1996). */
  private double mutated(Variable variable, double value) {
    double range = Sampling.highest(variable) - Sampling.lowest(variable);
    double u = rng.nextDouble();
    boolean down = u < 0.5;
    double room =
        (down ? value - Sampling.lowest(variable) : Sampling.highest(variable) - value) / range;
    double quantile = 2 * (down ? u : 1 - u);
    double step =
        range * (1 - geneExponent.root(quantile + (1 - quantile) * geneExponent.power(1 - room)));
    // Rounding would undo nearly every step of a variable with few values.
    step = variable.integer() ? Math.max(1, step) : step;
    return variable.nearest(down ? value - step : value + step);
  }
}
