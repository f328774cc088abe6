package org.pisa4j.internal.hypervolume;

/** A set of ranks that always holds 0: a tree of 64-bit words, each marking its busy children. */
final class RankSet {
  private final long[][] levels;

  /** For the ranks 0 to {@code most}. */
  RankSet(int most) {
    int bits = Integer.SIZE - Integer.numberOfLeadingZeros(most);
    levels = new long[bits / 6 + 1][];
    for (int level = 0; level < levels.length; level++) {
      levels[level] = new long[(int) ((long) most >> (6 * (level + 1))) + 1];
      levels[level][0] = 1;
    }
  }

  void add(int rank) {
    int place = rank;
    for (long[] words : levels) {
      words[place >> 6] |= 1L << place;
      place >>= 6;
    }
  }

  void remove(int rank) {
    int place = rank;
    for (long[] words : levels) {
      words[place >> 6] &= ~(1L << place);
      place >>= 6;
      if (words[place] != 0) {
        return;
      }
    }
  }

  /** The largest member below a positive rank. */
  int below(int rank) {
    int level = 0;
    int place = rank;
    long word = levels[0][place >> 6] & ((1L << place) - 1);
    while (word == 0) {
      place >>= 6;
      word = levels[++level][place >> 6] & ((1L << place) - 1);
    }
    place = (place & ~63) + highestBit(word);
    while (level > 0) {
      place = (place << 6) + highestBit(levels[--level][place]);
    }
    return place;
  }

  private static int highestBit(long word) {
    return 63 - Long.numberOfLeadingZeros(word);
  }
}
