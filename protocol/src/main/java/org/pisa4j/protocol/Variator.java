package org.pisa4j.protocol;

import java.util.Optional;

/**
 * Makes and evaluates designs. One object serves one run, from one thread; a PISA reset makes a new
 * one.
 */
public interface Variator extends AutoCloseable {
  /** Makes the first population of alpha individuals. */
  Newcomers initialize();

  /**
   * Forgets all that is outside the selection's archive and makes new individuals.
   *
   * @return empty when the budget is spent; the selection is then the last
   */
  Optional<Newcomers> vary(Selection selection);

  /** Writes the run's output from its last selection, which {@link #vary} may have seen already. */
  void finish(Selection last);

  /** Ends the run and frees what it held. */
  @Override
  default void close() {}
}
