package org.pisa4j.internal.wire;

/**
 * How a process waits for its partner.
 *
 * @param poll the longest sleep, in seconds
 * @param timeout seconds after which one wait is given up; infinite for never
 */
public record Pace(double poll, double timeout) {
  /** Waits for ever, as PISA's own programs do. */
  public static Pace patient(double poll) {
    return new Pace(poll, Double.POSITIVE_INFINITY);
  }
}
