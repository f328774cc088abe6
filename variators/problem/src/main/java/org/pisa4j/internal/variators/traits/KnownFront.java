package org.pisa4j.internal.variators.traits;

import java.util.List;
import java.util.OptionalDouble;

/** A benchmark whose true front is known. Points are as in {@code front.txt}: no offset. */
public interface KnownFront {
  /**
   * About {@code count} mutually non-dominated points spread over the true front, its extremes
   * included, the same at every call. Empty where the front is not known for these settings.
   */
  List<double[]> front(int count);

  /** The Euclidean distance to the exact front, where that can be computed without sampling. */
  default OptionalDouble distanceToFront(double[] point) {
    return OptionalDouble.empty();
  }
}
