package org.pisa4j.protocol;

import org.jspecify.annotations.Nullable;

/**
 * A run cannot go on though its input was good: a partner died, or a disk is full. The message is
 * shown as it is, and the exit status is 1.
 */
public final class RunException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The message should say what failed and, where it can, what to do. */
  public RunException(String message) {
    super(message);
  }

  /** As above, keeping the cause for a debugger. */
  public RunException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
