package org.pisa4j.internal.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.pisa4j.protocol.BadInputException;
import org.pisa4j.protocol.RunException;

/** Turns the JDK's file exceptions, whose message is often just a path, into sentences. */
public final class IoFaults {
  private IoFaults() {}

  public static BadInputException cannotRead(Path file, IOException cause) {
    return new BadInputException(file + ": cannot be read: " + reason(cause), cause);
  }

  public static RunException cannotWrite(Path file, IOException cause) {
    return new RunException(file + ": cannot be written: " + reason(cause), cause);
  }

  public static String reason(IOException fault) {
    if (fault instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (fault instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (fault instanceof FileAlreadyExistsException) {
      return "a file is in the way";
    }
    String text =
        fault instanceof FileSystemException system ? system.getReason() : fault.getMessage();
    if (text == null || text.isEmpty()) {
      return "input or output failed";
    }
    // java.io writes "path (Reason)".
    int open = text.lastIndexOf(" (");
    String reason =
        open > 0 && text.endsWith(")") ? text.substring(open + 2, text.length() - 1) : text;
    return reason.isEmpty() ? text : Character.toLowerCase(reason.charAt(0)) + reason.substring(1);
  }
}
