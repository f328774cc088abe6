package org.pisa4j.internal.variators.models;

/**
 * Table-driven exp and log for inner loops, with the same bits on every machine.
 *
 * <p>{@code Math} may differ between processors, and {@code StrictMath} is several times slower
 * (see {@code ElementaryBenchmark}). These use only IEEE sums and products, on tables that {@code
 * StrictMath} fills.
 */
public final class Elementary {
  private static final int TABLE_BITS = 8;
  private static final int SIZE = 1 << TABLE_BITS;
  private static final int MANTISSA_BITS = 52;
  private static final long MANTISSA = (1L << MANTISSA_BITS) - 1;
  private static final long ONE = Double.doubleToRawLongBits(1);

  // ln 2 in two parts. The first is short enough for its multiples to be exact.
  private static final double LN2_HIGH = 0x1.62e42feep-1;
  private static final double LN2_LOW = 0x1.a39ef35793c76p-33;
  private static final double LN2 = LN2_HIGH + LN2_LOW;

  /** Adding this rounds to a whole number, and leaves that number in the sum's low bits. */
  private static final double ROUNDER = 0x1.8p52;

  private static final long[] POWERS_OF_TWO = new long[SIZE];
  private static final double[] RECIPROCALS = new double[SIZE];
  private static final double[] LOGARITHMS = new double[SIZE];

  static {
    for (int i = 0; i < SIZE; i++) {
      POWERS_OF_TWO[i] = Double.doubleToRawLongBits(StrictMath.pow(2, (double) i / SIZE));
      RECIPROCALS[i] = 1 / (1 + (i + 0.5) / SIZE);
      LOGARITHMS[i] = -StrictMath.log(RECIPROCALS[i]);
    }
  }

  private Elementary() {}

  /** Has a relative error below 5e-16. */
  public static double exp(double x) {
    if (!(Math.abs(x) < 700)) {
      return StrictMath.exp(x);
    }
    double shifted = x * (SIZE / LN2) + ROUNDER;
    long bits = Double.doubleToRawLongBits(shifted);
    double whole = shifted - ROUNDER;
    double r = x - whole * (LN2_HIGH / SIZE) - whole * (LN2_LOW / SIZE);
    long exponent = (bits >> TABLE_BITS) << MANTISSA_BITS;
    double scale = Double.longBitsToDouble(POWERS_OF_TWO[(int) bits & (SIZE - 1)] + exponent);
    double r2 = r * r;
    return scale + scale * (r + r2 * (0.5 + r * (1.0 / 6) + r2 * (1.0 / 24)));
  }

  /** Has an error below 5e-16 max(1, |log x|), so it is not for the last digits near x = 1. */
  public static double log(double x) {
    if (!(x >= Double.MIN_NORMAL && x <= Double.MAX_VALUE)) {
      return StrictMath.log(x);
    }
    long bits = Double.doubleToRawLongBits(x);
    int exponent = (int) (bits >> MANTISSA_BITS) - Double.MAX_EXPONENT;
    int i = (int) (bits >> (MANTISSA_BITS - TABLE_BITS)) & (SIZE - 1);
    double r = Double.longBitsToDouble((bits & MANTISSA) | ONE) * RECIPROCALS[i] - 1;
    double r2 = r * r;
    double series = r + r2 * (r * (1.0 / 3) - 0.5 + r2 * (r * 0.2 - 0.25));
    return exponent * LN2 + LOGARITHMS[i] + series;
  }
}
