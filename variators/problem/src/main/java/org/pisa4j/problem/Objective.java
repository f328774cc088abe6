package org.pisa4j.problem;

/**
 * An objective, and how it goes on the wire: negated if it is maximised, plus the offset.
 *
 * @param name its column in result files
 * @param unit shown in reports; may be empty
 * @param maximised whether larger is better
 * @param offset keeps wire values from being negative, which ETH's selectors refuse
 * @param worst a wire value above every feasible one; infeasible designs are sent beyond it. Keep
 *     it tight, since ETH's IBEA scales by range.
 */
public record Objective(String name, String unit, boolean maximised, double offset, double worst) {
  private static final double DEFAULT_WORST = 1e9;

  /** Refuses an offset that is not finite, or a worst value that is not positive. */
  public Objective {
    if (!Double.isFinite(offset)) {
      throw new IllegalArgumentException(
          "the offset of '" + name + "' must be finite, got " + offset);
    }
    if (!(worst > 0 && worst <= 1e97)) {
      throw new IllegalArgumentException(
          "the worst value of '" + name + "' must be above 0 and at most 1e97, got " + worst);
    }
  }

  /** An objective to minimise, with no offset and a worst value of 1e9. */
  public static Objective minimise(String name) {
    return new Objective(name, "", false, 0, DEFAULT_WORST);
  }

  /** An objective to maximise, with no offset and a worst value of 1e9. */
  public static Objective maximise(String name) {
    return new Objective(name, "", true, 0, DEFAULT_WORST);
  }

  /** This objective with a unit. */
  public Objective in(String unit) {
    return new Objective(name, unit, maximised, offset, worst);
  }

  /** This objective with an offset. */
  public Objective withOffset(double offset) {
    return new Objective(name, unit, maximised, offset, worst);
  }

  /** This objective with a worst wire value. */
  public Objective withWorst(double worst) {
    return new Objective(name, unit, maximised, offset, worst);
  }

  /** A value as {@code front.txt} holds it: negated if maximised. */
  public double minimised(double value) {
    return maximised ? 0.0 - value : value;
  }

  /** A feasible design's value as a selector sees it. */
  public double wire(double value) {
    return minimised(value) + offset;
  }
}
