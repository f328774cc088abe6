package org.pisa4j.internal.assess.indicators;

/**
 * An indicator's value.
 *
 * @param estimated whether it comes from random samples
 * @param standardError of an estimate; else 0
 */
public record Measurement(double value, boolean estimated, double standardError) {
  public static Measurement exact(double value) {
    return new Measurement(value, false, 0);
  }
}
