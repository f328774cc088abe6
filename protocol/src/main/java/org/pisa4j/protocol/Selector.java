package org.pisa4j.protocol;

/**
 * Decides which individuals stay and which breed. One object serves one run, from one thread; a
 * PISA reset makes a new one.
 */
public interface Selector extends AutoCloseable {
  /** Takes in the first population at the first call, and new individuals after that. */
  Selection select(Newcomers newcomers);

  /** Ends the run and frees what it held. */
  @Override
  default void close() {}
}
