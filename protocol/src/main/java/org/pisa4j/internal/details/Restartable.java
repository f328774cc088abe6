package org.pisa4j.internal.details;

import java.util.Optional;
import org.pisa4j.protocol.Newcomers;
import org.pisa4j.protocol.Variator;

/** A variator that can give a selector a new first population in the middle of a run. */
public interface Restartable extends Variator {
  /**
   * Makes alpha new individuals. All that are alive stay so, and the budget runs on.
   *
   * @return empty if the budget has no room for them
   */
  Optional<Newcomers> restart();
}
