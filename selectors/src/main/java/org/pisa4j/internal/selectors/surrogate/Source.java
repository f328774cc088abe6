package org.pisa4j.internal.selectors.surrogate;

import java.util.List;
import org.pisa4j.internal.parameters.NamedChoice;
import org.pisa4j.internal.selectors.base.Shares;

/** Where a proposed design comes from, in falling order of trust in the models. */
enum Source implements NamedChoice {
  /** The best that evolution on the models has found. */
  EVOLVED(4, 1.5),
  /** The most promising of many children of the population. */
  FILTERED(0.25, 1),
  /** A child that no model has seen. */
  BRED(1, 0.3);

  static final List<Source> ALL = List.of(values());
  static final List<String> NAMES = ALL.stream().map(Source::key).toList();

  private static final double FLOOR = 0.02;

  /** A model knows nothing of a choice that was hardly tried, and would never ask for it. */
  private static final double BRED_FLOOR_WITH_CHOICES = 0.25;

  /** A few designs tell little of a source, and filtered children mostly repeat evolved ones. */
  private final double weight;

  private final double firstMerit;

  Source(double weight, double firstMerit) {
    this.weight = weight;
    this.firstMerit = firstMerit;
  }

  /** Shares in which each source has its place in {@link #ALL}. Few designs must move them. */
  static Shares shares(boolean choices) {
    return new Shares(
        ALL.stream()
            .map(
                source ->
                    new Shares.Terms(
                        choices && source == BRED ? BRED_FLOOR_WITH_CHOICES : FLOOR,
                        source.weight,
                        source.firstMerit))
            .toList(),
        0.35);
  }
}
