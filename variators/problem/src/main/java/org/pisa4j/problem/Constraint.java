package org.pisa4j.problem;

/**
 * A condition on one value that a problem returns.
 *
 * @param name its name in messages
 * @param relation how the value must stand to zero
 * @param tolerance how far past zero still counts as satisfied
 */
public record Constraint(String name, Relation relation, double tolerance) {
  /** How a value must stand to zero. */
  public enum Relation {
    /** Satisfied at or below zero. */
    AT_MOST_ZERO,
    /** Satisfied at or above zero. */
    AT_LEAST_ZERO,
    /** Satisfied at zero. */
    ZERO
  }

  /** Refuses a tolerance that is negative or not finite. */
  public Constraint {
    if (!(tolerance >= 0 && Double.isFinite(tolerance))) {
      throw new IllegalArgumentException(
          "the tolerance of '" + name + "' must be at least 0, got " + tolerance);
    }
  }

  /** Satisfied where the value is at most 0. */
  public static Constraint atMostZero(String name) {
    return new Constraint(name, Relation.AT_MOST_ZERO, 0);
  }

  /** Satisfied where the value is at least 0. */
  public static Constraint atLeastZero(String name) {
    return new Constraint(name, Relation.AT_LEAST_ZERO, 0);
  }

  /** Satisfied where the value is within a tolerance of 0. */
  public static Constraint zero(String name, double tolerance) {
    return new Constraint(name, Relation.ZERO, tolerance);
  }

  /** 0 where it is satisfied, else the value's distance from zero. */
  public double violation(double value) {
    double excess =
        switch (relation) {
          case AT_MOST_ZERO -> value;
          case AT_LEAST_ZERO -> -value;
          case ZERO -> Math.abs(value);
        };
    return excess <= tolerance ? 0 : excess;
  }
}
