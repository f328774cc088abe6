package org.pisa4j.internal.monitor.relay;

/** The variator seeds that ETH's monitor draws from glibc's {@code rand()}. */
final class RunSeeds {
  private static final int DEGREE = 31;
  private static final int FIRST_DRAW = 344;

  /** The last 31 values of the sequence, value i at i mod 31. */
  private final int[] ring = new int[DEGREE];

  private int at = 34 % DEGREE;

  RunSeeds(int seed) {
    ring[0] = seed == 0 ? 1 : seed;
    for (int i = 1; i < DEGREE; i++) {
      ring[i] = Math.floorMod(16807L * ring[i - 1], Integer.MAX_VALUE);
    }
    for (int i = 34; i < FIRST_DRAW; i++) {
      step();
    }
  }

  int next() {
    return (int) (((step() >>> 1) * (long) Integer.MAX_VALUE) >> 31);
  }

  private int step() {
    int value = ring[at] + ring[(at + DEGREE - 3) % DEGREE];
    ring[at] = value;
    at = (at + 1) % DEGREE;
    return value;
  }
}
