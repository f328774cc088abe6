package org.pisa4j.internal.selectors.base;

import java.util.List;
import org.pisa4j.internal.random.Rng;

/**
 * Divides each generation among some sources of designs by what their designs have gained of late
 * (probability matching, Thierens 2005). Sources are numbered from 0.
 */
public final class Shares {
  /** The source of a design that none of them made. */
  public static final int NONE = -1;

  /** Gains fall as a run converges, so each counts against those of the last few generations. */
  private static final double LEVEL_RATE = 0.3;

  private static final double USUAL_DESIGNS = 20;

  /**
   * How a source competes.
   *
   * @param floor its least share, which lets it show when it begins to pay
   * @param weight a factor of its claim on the rest; 0 for none
   * @param merit its gain for each design at the start, where the mean is 1
   */
  public record Terms(double floor, double weight, double merit) {}

  private final List<Terms> terms;
  private final double rate;
  private final double[] merits;
  private double level;

  /** The rate is how far 20 designs move a source's merit towards their own gain. */
  public Shares(List<Terms> terms, double rate) {
    this.terms = terms;
    this.rate = rate;
    merits = terms.stream().mapToDouble(Terms::merit).toArray();
  }

  /** Takes in what each of a turn's designs has gained, which is 0 or more. */
  public void credit(List<Integer> sources, double[] gains) {
    double[] sums = new double[merits.length];
    int[] counts = new int[merits.length];
    double total = 0;
    for (int i = 0; i < gains.length; i++) {
      int source = sources.get(i);
      if (source != NONE) {
        sums[source] += gains[i];
        counts[source]++;
      }
      total += gains[i];
    }
    level += (level == 0 ? 1 : LEVEL_RATE) * (total / gains.length - level);
    for (int s = 0; s < merits.length && level > Double.MIN_NORMAL; s++) {
      if (counts[s] > 0) {
        double step = 1 - StrictMath.pow(1 - rate, Math.sqrt(counts[s] / USUAL_DESIGNS));
        merits[s] += step * (sums[s] / counts[s] / level - merits[s]);
      }
    }
  }

  /** Each source's floor, and a part of the rest by the square of its merit. They sum to 1. */
  public double[] shares() {
    double[] shares = new double[merits.length];
    double claims = 0;
    double rest = 1;
    for (int s = 0; s < shares.length; s++) {
      shares[s] = terms.get(s).weight() * (merits[s] * merits[s] + 1e-12);
      claims += shares[s];
      rest -= terms.get(s).floor();
    }
    for (int s = 0; s < shares.length; s++) {
      shares[s] = terms.get(s).floor() + rest * shares[s] / claims;
    }
    return shares;
  }

  /**
   * Whole parts of a count in proportion to some shares, rounded at random so that they are right
   * on average.
   */
  public static int[] divide(double[] shares, int count, Rng rng) {
    double total = 0;
    for (double share : shares) {
      total += share;
    }
    int[] parts = new int[shares.length];
    double offset = rng.nextDouble();
    double sum = 0;
    int given = 0;
    for (int s = 0; s < shares.length; s++) {
      sum += shares[s];
      parts[s] = Math.min(count, (int) (offset + count * (sum / total))) - given;
      given += parts[s];
    }
    return parts;
  }
}
