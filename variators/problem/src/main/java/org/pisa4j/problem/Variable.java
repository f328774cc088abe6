package org.pisa4j.problem;

/**
 * A decision variable.
 *
 * @param name its column in result files
 * @param unit shown in reports; may be empty
 * @param lower its least value
 * @param upper its greatest value; may equal {@code lower}
 * @param integer whether it takes only whole numbers, as its bounds then must be
 */
public record Variable(String name, String unit, double lower, double upper, boolean integer) {
  /** Refuses bounds that are not finite or not in order. */
  public Variable {
    if (!Double.isFinite(lower) || !Double.isFinite(upper) || lower > upper) {
      throw badBounds(name, "finite with lower <= upper", lower, upper);
    }
    if (!Double.isFinite(upper - lower)) {
      throw badBounds(
          name, "less than 1.79e308 apart, or their difference overflows", lower, upper);
    }
    if (integer && (lower != Math.rint(lower) || upper != Math.rint(upper))) {
      throw badBounds(name, "whole numbers", lower, upper);
    }
  }

  private static IllegalArgumentException badBounds(
      String name, String expected, double lower, double upper) {
    return new IllegalArgumentException(
        "the bounds of '" + name + "' must be " + expected + ", got " + lower + " and " + upper);
  }

  /** A continuous variable. */
  public static Variable real(String name, double lower, double upper) {
    return new Variable(name, "", lower, upper, false);
  }

  /** A variable of whole numbers. */
  public static Variable whole(String name, long lower, long upper) {
    return new Variable(name, "", (double) lower, (double) upper, true);
  }

  /** This variable with a unit. */
  public Variable in(String unit) {
    return new Variable(name, unit, lower, upper, integer);
  }

  /** The allowed value nearest to a number. Never -0.0, so equal designs have equal bits. */
  public double nearest(double value) {
    double inside = value < lower ? lower : value > upper ? upper : value;
    return (integer ? Math.rint(inside) : inside) + 0.0;
  }
}
