package org.pisa4j.protocol;

import org.pisa4j.internal.text.Limits;

/**
 * The sizes that both sides share: PISA's {@code cfg} file.
 *
 * @param alpha individuals in the first population
 * @param mu parents in a selection
 * @param lambda offspring of those parents
 * @param dim objectives
 */
public record Config(int alpha, int mu, int lambda, int dim) {
  /** Refuses sizes that are not positive or pass the limits. */
  public Config {
    check("alpha", alpha, Limits.INDIVIDUALS);
    check("mu", mu, Limits.INDIVIDUALS);
    check("lambda", lambda, Limits.INDIVIDUALS);
    check("dim", dim, Limits.OBJECTIVES);
  }

  private static void check(String name, int value, int most) {
    if (value < 1 || value > most) {
      throw new IllegalArgumentException(
          "'" + name + "' must be from 1 to " + most + ", got '" + value + "'");
    }
  }
}
