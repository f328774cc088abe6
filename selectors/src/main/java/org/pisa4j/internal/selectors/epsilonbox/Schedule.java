package org.pisa4j.internal.selectors.epsilonbox;

/** A value that narrows over a run, quickly at first, as in the authors' toolbox. */
record Schedule(double initial, double last) {
  /** The value in generation t, counted from 0. It stays at its last value after the last one. */
  double at(long t, long generations) {
    if (generations <= 1 || t <= 0) {
      return initial;
    }
    if (t >= generations - 1) {
      return last;
    }
    double ratio = initial / last;
    return initial / Math.sqrt(1 + t * (ratio * ratio - 1) / (generations - 1));
  }
}
