package org.pisa4j.internal.parameters;

import org.pisa4j.protocol.Settings;

/** What a monitor may assume of one of our own selectors. */
public interface MethodTraits {
  /**
   * Whether it is a method's default rather than a published algorithm. It then takes a first
   * population of any size, and its result may be improved from the journal.
   */
  boolean isDefaultPreset(Settings settings);

  /** Whether its newcomers need not be the designs that it has just asked for. */
  default boolean allowsAsync(Settings settings) {
    return isDefaultPreset(settings);
  }

  /** Whether a result with room should hold every non-dominated design. */
  default boolean fillsResult(Settings settings) {
    return isDefaultPreset(settings);
  }
}
