package org.pisa4j.internal.selectors.breeding;

import java.util.ArrayList;
import java.util.List;
import org.pisa4j.internal.details.VariableKind;
import org.pisa4j.internal.random.Rng;
import org.pisa4j.internal.selectors.base.RunContext;

/**
 * The moves of SMPSO (Nebro et al. 2009), with two parents for a particle's guides. Its steps are
 * long, and go on whatever they find, so it passes local fronts at which the others stop. A step is
 * at most half the range, which takes a particle from a bound to the very middle.
 */
final class Swarm implements Operator {
  private static final int PARTICLES = 20;
  private static final double INERTIA = 0.1;
  private static final double LEAST_PULL = 1.5;
  private static final double LONGEST_STEP = 0.5;
  private static final double TURBULENCE = 1.0 / 6;

  private final RunContext run;
  private final Moves moves;
  private final WarmUp warmUp;
  private final Rng rng;
  private final List<double[]> positions = new ArrayList<>();
  private final double[][] velocities;
  private int next;

  Swarm(RunContext run, Moves moves, WarmUp warmUp) {
    this.warmUp = warmUp;
    this.run = run;
    this.moves = moves;
    rng = run.rng();
    velocities = new double[PARTICLES][run.variables()];
  }

  @Override
  public boolean canBreed() {
    return warmUp.isHalfOver();
  }

  @Override
  public double[] child(Mates mates) {
    int particle = next;
    next = (next + 1) % PARTICLES;
    if (particle == positions.size()) {
      positions.add(run.toUnit(mates.genes(mates.any())));
    }
    double[] position = positions.get(particle);
    fly(position, velocities[particle], mates.genes(mates.parent()), mates.genes(mates.parent()));
    double[] child = run.fromUnit(position);
    if (rng.chance(TURBULENCE)) {
      positions.set(particle, run.toUnit(moves.mutate(child)));
    }
    return child;
  }

  private void fly(double[] position, double[] velocity, double[] first, double[] second) {
    double firstPull = LEAST_PULL + rng.nextDouble();
    double secondPull = LEAST_PULL + rng.nextDouble();
    double sum = firstPull + secondPull;
    double constriction = sum <= 4 ? 1 : 2 / (2 - sum - Math.sqrt(sum * sum - 4 * sum));
    firstPull *= rng.nextDouble();
    secondPull *= rng.nextDouble();
    for (int v = 0; v < position.length; v++) {
      if (run.kind(v) == VariableKind.UNORDERED) {
        position[v] = run.toUnit(v, rng.chance(0.5) ? first[v] : second[v]);
        continue;
      }
      double pull =
          firstPull * (run.toUnit(v, first[v]) - position[v])
              + secondPull * (run.toUnit(v, second[v]) - position[v]);
      double step =
          Math.max(
              -LONGEST_STEP, Math.min(LONGEST_STEP, constriction * (INERTIA * velocity[v] + pull)));
      double moved = position[v] + step;
      position[v] = Math.max(0, Math.min(1, moved));
      velocity[v] = position[v] == moved ? step : -step;
    }
  }
}
