package org.pisa4j.internal.variators.external;

/**
 * How long and how often a design is tried.
 *
 * @param seconds for one attempt; may be infinite
 */
record RetryPolicy(double seconds, int retries) {
  private static final long CENTURY = 3_155_760_000_000_000_000L;

  long nanos() {
    return (long) Math.min(seconds * 1e9, (double) CENTURY);
  }
}
