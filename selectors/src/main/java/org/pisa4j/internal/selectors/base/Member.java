package org.pisa4j.internal.selectors.base;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.pisa4j.protocol.Dominance;
import org.pisa4j.protocol.Individual;

/**
 * An individual as the selectors hold it. Unlike an id, the object is never reused, so members are
 * compared by identity. Its arrays are shared for speed, and nobody may change them.
 */
public final class Member {
  private final int id;
  private final long birth;
  private final double[] objectives;
  private final double violation;
  private final double[] genes;
  private final double[] outputs;

  /** The last gathering that took this member, which spares a set in every turn. */
  long gathered;

  /** The array that the selector asked for it with; null for any other newcomer. */
  double @Nullable [] point;

  /** An individual with a value that is NaN or infinite counts as failed. */
  public Member(Individual individual, long birth) {
    this(individual, birth, null, individual.violation());
  }

  Member(Individual individual, long birth, double @Nullable [] told, double weighed) {
    this.birth = birth;
    id = individual.id();
    objectives = individual.objectives();
    genes = individual.genes();
    boolean finite = true;
    for (double value : objectives) {
      finite &= Double.isFinite(value);
    }
    violation = finite ? weighed : Double.POSITIVE_INFINITY;
    if (!finite) {
      Arrays.fill(objectives, Double.MAX_VALUE);
    }
    outputs = told != null && finite ? told : violation == 0 ? objectives : new double[0];
  }

  public int id() {
    return id;
  }

  /** How many individuals the run made before this one. */
  public long birth() {
    return birth;
  }

  /** Finite wire values. They mean something only if the member is feasible. */
  public double[] objectives() {
    return objectives;
  }

  /** 0 if feasible, infinite if its evaluation failed. */
  public double violation() {
    return violation;
  }

  /** Its decision vector; empty unless {@link RunContext#hasGenes}. */
  public double[] genes() {
    return genes;
  }

  /**
   * Its true objectives, and then such constraints as the variator tells, which hold up to 0. Empty
   * if it failed, or is infeasible and the variator tells no more.
   */
  public double[] outputs() {
    return outputs;
  }

  public boolean feasible() {
    return violation == 0;
  }

  public boolean failed() {
    return violation == Double.POSITIVE_INFINITY;
  }

  /**
   * Constrained domination: the smaller violation wins, and Pareto dominance among the feasible.
   */
  public Dominance against(Member other) {
    if (violation == other.violation) {
      return feasible() ? Dominance.of(objectives, other.objectives) : Dominance.EQUAL;
    }
    return violation < other.violation ? Dominance.DOMINATES : Dominance.DOMINATED;
  }

  /** Whether it wins under {@link #against}. */
  public boolean dominates(Member other) {
    return against(other) == Dominance.DOMINATES;
  }

  @Override
  public String toString() {
    return id + ":" + Arrays.toString(objectives);
  }
}
