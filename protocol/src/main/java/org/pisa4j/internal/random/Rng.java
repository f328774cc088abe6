package org.pisa4j.internal.random;

import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;

/**
 * The generator of one selector or variator. Not thread-safe.
 *
 * <p>Commons RNG's own samplers call {@code Math}, whose last bit varies between machines, so the
 * few distributions that we need are drawn here with {@code StrictMath}.
 */
public final class Rng {
  /** Streams of one seed that are independent of each other. Add new ones at the end. */
  public enum Stream {
    SELECTOR,
    VARIATOR,
    INSTANCE,
    ASSESSMENT
  }

  private XoShiRo256PlusPlus bits;
  private double spareGaussian = Double.NaN;

  @SuppressWarnings("EnumOrdinal")
  public Rng(long seed, Stream stream) {
    bits = seeded(new SplitMix64(seed).nextLong() + stream.ordinal());
  }

  private static XoShiRo256PlusPlus seeded(long seed) {
    SplitMix64 mixer = new SplitMix64(seed);
    return new XoShiRo256PlusPlus(mixer.next(), mixer.next(), mixer.next(), mixer.next());
  }

  /** Goes on with other numbers, which differ for each branch. */
  public void branch(long branch) {
    bits = seeded(bits.next() + branch);
  }

  /** Uniform in [0, 1). */
  public double nextDouble() {
    return (bits.next() >>> 11) * 0x1.0p-53;
  }

  /** Uniform in 0 .. bound - 1. */
  public int nextInt(int bound) {
    return bits.nextInt(bound);
  }

  public long nextLong() {
    return bits.next();
  }

  /** True with the given probability. Draws nothing where the outcome is certain. */
  public boolean chance(double probability) {
    return probability >= 1 || (probability > 0 && nextDouble() < probability);
  }

  /** Standard normal, by Marsaglia's polar method. */
  public double nextGaussian() {
    if (!Double.isNaN(spareGaussian)) {
      double spare = spareGaussian;
      spareGaussian = Double.NaN;
      return spare;
    }
    while (true) {
      double u = 2 * nextDouble() - 1;
      double v = 2 * nextDouble() - 1;
      double square = u * u + v * v;
      if (square < 1 && square > 0) {
        double factor = Math.sqrt(-2 * StrictMath.log(square) / square);
        spareGaussian = v * factor;
        return u * factor;
      }
    }
  }

  /**
   * A few numbers below n that differ from each other and from one more (or -1), if n has that
   * many.
   */
  public int[] others(int count, int n, int except) {
    boolean enough = n - (except >= 0 ? 1 : 0) >= count;
    int[] drawn = new int[count];
    for (int i = 0; i < count; ) {
      drawn[i] = nextInt(n);
      boolean repeated = drawn[i] == except;
      for (int j = 0; j < i; j++) {
        repeated |= drawn[j] == drawn[i];
      }
      i += repeated && enough ? 0 : 1;
    }
    return drawn;
  }

  /** The numbers 0 .. n - 1 in random order. */
  public int[] permutation(int n) {
    int[] order = new int[n];
    for (int i = 0; i < n; i++) {
      int j = nextInt(i + 1);
      order[i] = order[j];
      order[j] = i;
    }
    return order;
  }
}
