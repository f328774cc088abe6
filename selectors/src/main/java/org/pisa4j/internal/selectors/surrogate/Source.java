package org.pisa4j.internal.selectors.surrogate;

/** Where a proposed design comes from, in falling order of trust in the models. */
enum Source {
  /** The best that evolution on the models has found. */
  EVOLVED,
  /** The most promising of many children of the population. */
  FILTERED,
  /** A child that no model has seen. */
  BRED
}
