package org.pisa4j.internal.variators.models;

/** The numbers from lower to upper, ends included. */
public record Interval(double lower, double upper) {
  public double width() {
    return upper - lower;
  }

  /** How far a value lies outside; 0 or less inside. */
  public double excess(double value) {
    return Math.max(lower - value, value - upper);
  }
}
