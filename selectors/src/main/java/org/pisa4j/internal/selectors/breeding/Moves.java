package org.pisa4j.internal.selectors.breeding;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.pisa4j.internal.details.VariableKind;
import org.pisa4j.internal.random.Rng;
import org.pisa4j.internal.selectors.base.RunContext;

/** Changes to a design's variables, each fit for the variable's kind. */
public final class Moves {
  private static final double MUTATION_INDEX = 20;

  private final RunContext run;
  private final Rng rng;
  private final BooleanSupplier clamping;

  /** A move past a bound ends on it, which SBX and bounded mutation only ever approach. */
  public Moves(RunContext run) {
    this(run, () -> true);
  }

  /** While it is not clamping, a move past a bound ends anywhere on the way to it. */
  Moves(RunContext run, BooleanSupplier clamping) {
    this.run = run;
    this.clamping = clamping;
    rng = run.rng();
  }

  /**
   * A value moved by a share of the step between two others. A choice has no direction, and takes
   * the step's end with that share as its chance.
   */
  public double shifted(int v, double value, double share, double from, double to) {
    if (run.kind(v) == VariableKind.UNORDERED) {
      return from != to && rng.chance(share) ? to : value;
    }
    double moved = value + share * (to - from);
    double held = run.clamp(v, moved);
    return run.allowed(
        v,
        held == moved || clamping.getAsBoolean()
            ? held
            : value + rng.nextDouble() * (held - value));
  }

  /**
   * Binomial crossover (Storn and Price 1997): a copy of the target in which one variable, and each
   * other at the rate, is the base's, shifted by a share of a step.
   */
  public double[] crossed(
      double[] target, double[] base, double[] from, double[] to, double share, double rate) {
    double[] child = target.clone();
    int certain = rng.nextInt(child.length);
    for (int v = 0; v < child.length; v++) {
      if (v == certain || rng.chance(rate)) {
        child[v] = shifted(v, base[v], share, from[v], to[v]);
      }
    }
    return child;
  }

  /** A copy with all variables shifted by a share of a step, which every second time is mutated. */
  double[] differential(double[] parent, double[] from, double[] to, double share) {
    double[] child = crossed(parent, parent, from, to, share, 1);
    if (Arrays.equals(child, parent)) {
      int v = rng.nextInt(child.length);
      child[v] = stepped(v, child[v]);
    }
    return rng.chance(0.5) ? mutate(child) : child;
  }

  /** Polynomial mutation (Deb and Goyal 1996) of one variable on average, in place. */
  public double[] mutate(double[] child) {
    double rate = 1.0 / child.length;
    for (int v = 0; v < child.length; v++) {
      if (rng.chance(rate)) {
        child[v] = stepped(v, child[v]);
      }
    }
    return child;
  }

  private double stepped(int v, double value) {
    if (run.kind(v) == VariableKind.UNORDERED) {
      return other(v, value);
    }
    double share = 1 - StrictMath.pow(rng.nextDouble(), 1 / (MUTATION_INDEX + 1));
    // Rounding would undo nearly every step of a variable with few values.
    double step =
        Math.max(run.kind(v) == VariableKind.WHOLE ? 1 : 0, share * (run.upper(v) - run.lower(v)));
    return shifted(v, value, 1, 0, rng.chance(0.5) ? step : -step);
  }

  /** Any other of a variable's values, with equal chances. */
  double other(int v, double value) {
    double drawn = run.lower(v) + rng.nextDouble() * (run.upper(v) - run.lower(v));
    if (run.kind(v) != VariableKind.REAL) {
      drawn = Math.floor(drawn);
      drawn += drawn >= value ? 1 : 0;
    }
    return run.clamp(v, drawn);
  }
}
