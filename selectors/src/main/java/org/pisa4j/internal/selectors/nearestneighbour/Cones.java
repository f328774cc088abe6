package org.pisa4j.internal.selectors.nearestneighbour;

import java.util.Arrays;

/**
 * The members' vectors as dominance sees them. Each also has its first objectives rounded into the
 * fields of one word, where a subtraction shows most pairs to be incomparable (Lamport 1975).
 */
final class Cones {
  private static final int MOST_FIELDS = 8;

  private final int dim;
  private final int fields;
  private final int width;

  /** The highest bit of each field, which a borrow clears. */
  private final long guards;

  private double[] vectors = {};
  private long[] words = {};
  private int size;

  Cones(int dim) {
    this.dim = dim;
    fields = Math.min(dim, MOST_FIELDS);
    width = Math.min(Long.SIZE / fields, Integer.SIZE);
    long bits = 0;
    for (int k = 0; k < fields; k++) {
      bits = (bits << width) | (1L << (width - 1));
    }
    guards = bits;
  }

  /** It only rises with each objective, and tells values apart near the range of scaled ones. */
  long word(double[] vector) {
    long top = (1L << (width - 1)) - 1;
    long word = 0;
    for (int k = 0; k < fields; k++) {
      long level = (long) ((vector[k] + 1) / 4 * (double) top);
      word = (word << width) | Math.max(0, Math.min(top, level));
    }
    return word;
  }

  /** The last member before {@code end} that may cover such a vector, or be covered; or -1. */
  int lastComparable(long word, int end) {
    for (int i = end - 1; i >= 0; i--) {
      long other = words[i];
      if ((((word | guards) - other) & guards) == guards
          || (((other | guards) - word) & guards) == guards) {
        return i;
      }
    }
    return -1;
  }

  boolean covers(int member, double[] vector) {
    for (int k = 0; k < dim; k++) {
      if (vectors[member * dim + k] > vector[k]) {
        return false;
      }
    }
    return true;
  }

  boolean isCovered(int member, double[] vector) {
    for (int k = 0; k < dim; k++) {
      if (vectors[member * dim + k] < vector[k]) {
        return false;
      }
    }
    return true;
  }

  void add(double[] vector) {
    if (size == words.length) {
      words = Arrays.copyOf(words, Math.max(16, 2 * size));
      vectors = Arrays.copyOf(vectors, words.length * dim);
    }
    words[size] = word(vector);
    System.arraycopy(vector, 0, vectors, size++ * dim, dim);
  }

  void remove(int member) {
    int after = --size - member;
    System.arraycopy(words, member + 1, words, member, after);
    System.arraycopy(vectors, (member + 1) * dim, vectors, member * dim, after * dim);
  }

  void clear() {
    size = 0;
  }
}
