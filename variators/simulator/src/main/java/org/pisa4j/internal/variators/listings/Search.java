package org.pisa4j.internal.variators.listings;

/**
 * Looks for one value while a listing's lines go by. It keeps none of them but the one it found.
 */
interface Search {
  /** {@code whole} is false for the pieces of a line that is too long to hold. */
  void take(String line, long number, boolean whole);

  Reading result();
}
