package org.pisa4j.internal.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.pisa4j.protocol.BadInputException;

/** Finds out before any work whether results can be written. */
public final class Folders {
  private Folders() {}

  /** Makes a folder and its parents, if need be. */
  public static void create(Path folder) {
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      Files.delete(Files.createTempFile(folder, ".probe", ""));
    } catch (IOException e) {
      throw new BadInputException(folder + ": cannot be written: " + IoFaults.reason(e), e);
    }
  }

  public static boolean canWrite(Path file) {
    Path folder = file.toAbsolutePath().resolveSibling("");
    return Files.exists(file)
        ? Files.isWritable(file) && !Files.isDirectory(file)
        : Files.isDirectory(folder) && Files.isWritable(folder);
  }
}
