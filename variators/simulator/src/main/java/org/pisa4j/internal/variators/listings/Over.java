package org.pisa4j.internal.variators.listings;

import java.util.Locale;

/** How a column's numbers become one. Journals store the words. */
public enum Over {
  MAX,
  MIN,
  MAX_ABS,
  MEAN,
  SUM,
  LAST;

  public String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
