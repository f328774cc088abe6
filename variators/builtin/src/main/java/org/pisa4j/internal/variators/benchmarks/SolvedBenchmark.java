package org.pisa4j.internal.variators.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.variators.traits.KnownFront;
import org.pisa4j.problem.Objective;
import org.pisa4j.problem.Variable;

/** A benchmark whose true front has a closed form. It is worked out when first asked for. */
abstract class SolvedBenchmark extends Benchmark implements KnownFront {
  private volatile @Nullable List<Patch> known;

  SolvedBenchmark(List<Variable> variables, List<Objective> objectives) {
    super(variables, objectives);
  }

  SolvedBenchmark(List<Variable> variables, List<Objective> objectives, int constraints) {
    super(variables, objectives, constraints);
  }

  /** The whole front; curves that meet go in order. Empty where it is not known. */
  abstract List<Patch> patches();

  private List<Patch> known() {
    List<Patch> patches = known;
    if (patches == null) {
      patches = patches();
      known = patches;
    }
    return patches;
  }

  @Override
  public final List<double[]> front(int count) {
    return FrontSampler.sample(known(), count);
  }

  /** For fronts of one or two parameters, right to about 1e-9 of the front's size. */
  @Override
  public OptionalDouble distanceToFront(double[] point) {
    if (known().stream().anyMatch(patch -> patch.dimension() > 2)) {
      return OptionalDouble.empty();
    }
    return known().stream().mapToDouble(patch -> Math.sqrt(patch.squaredDistanceTo(point))).min();
  }

  /** The objectives of a design, without its constraints' values. */
  final double[] imageOf(double... design) {
    return Arrays.copyOf(evaluate(design), objectives().size());
  }
}
