package org.pisa4j.internal.selectors.base;

/** The alpha of the default presets' alpha-dominance. */
public final class TradeOff {
  public static final String USUAL = "0.01 in three or more objectives, else 0";

  private TradeOff() {}

  /**
   * In two objectives an outlier can only be an end of the front, which the search soon improves.
   */
  public static double usual(int dim) {
    return dim > 2 ? 0.01 : 0;
  }
}
