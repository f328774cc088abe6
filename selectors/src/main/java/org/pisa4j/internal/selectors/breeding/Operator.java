package org.pisa4j.internal.selectors.breeding;

/** A way to make a design from known ones. */
interface Operator {
  /** A new array, with allowed values. */
  double[] child(Mates mates);
}
