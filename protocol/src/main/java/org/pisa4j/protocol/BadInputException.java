package org.pisa4j.protocol;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Something the user gave is wrong. The message is shown as it is, and the exit status is 2. */
public final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The message should quote the bad value and say what was expected. */
  public BadInputException(String message) {
    super(message);
  }

  /** As above, keeping the cause for a debugger. */
  public BadInputException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }

  /** A fault on one line of a file; lines count from 1. */
  public static BadInputException at(Path file, long line, String message) {
    return new BadInputException(file + ":" + line + ": " + message);
  }
}
