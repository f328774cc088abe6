package org.pisa4j.internal.wire;

import org.pisa4j.protocol.Config;

/**
 * Makes the selector or variator of each run that a process serves.
 *
 * @param <T> what it makes
 */
public interface ModuleFactory<T> {
  /** Called once at the start, so that a bad parameter file is refused without a partner. */
  default void check() {}

  /** A monitor has asked for a reset, as it does before each run. */
  default void reset() {}

  /** Reads the parameters anew, since a monitor rewrites them between runs. */
  T make(Config config);

  /** Whether the variator that was made last is to send short values. */
  default boolean shortValues() {
    return false;
  }
}
