package org.pisa4j.internal.monitor.assess;

/**
 * A test of whether any of three or more selectors differ.
 *
 * @param test "kruskal-wallis" or "friedman"
 */
public record Omnibus(String test, double statistic, double p) {}
