package org.pisa4j.indicator;

/**
 * A hypervolume, which says whether it is exact.
 *
 * @param value the volume, or an unbiased estimate of it
 * @param estimated whether the value comes from random samples
 * @param standardError of an estimate; 0 for an exact value
 */
public record Volume(double value, boolean estimated, double standardError) {}
