package org.pisa4j.internal.wire;

/**
 * The values of {@code sta}. The variator acts on 0, 2, 4, 7, 8 and 11, the selector on the rest.
 */
final class State {
  /** The file is missing, unreadable or holds no state. */
  static final int NONE = -1;

  /** A C program is between truncating the file and writing it. */
  static final int EMPTY = -2;

  static final int INITIALIZE = 0;
  static final int INITIALIZED = 1;
  static final int SELECTED = 2;
  static final int VARIED = 3;
  static final int STOP_VARIATOR = 4;
  static final int VARIATOR_STOPPED = 5;
  static final int STOP_SELECTOR = 6;
  static final int SELECTOR_STOPPED = 7;
  static final int RESET_VARIATOR = 8;
  static final int VARIATOR_RESET = 9;
  static final int RESET_SELECTOR = 10;
  static final int SELECTOR_RESET = 11;

  private State() {}
}
