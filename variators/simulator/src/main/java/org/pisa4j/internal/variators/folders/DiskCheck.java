package org.pisa4j.internal.variators.folders;

import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.pisa4j.internal.io.IoFaults;
import org.pisa4j.protocol.RunException;

/** Tries a real write, since a quota does not show in the free space that a disk reports. */
public final class DiskCheck {
  /** A disk with less is full for a simulator's purposes. */
  private static final int LEAST_FREE_BYTES = 64 << 10;

  private DiskCheck() {}

  public static synchronized void requireRoom(Path folder) {
    if (!Files.isDirectory(folder)) {
      return;
    }
    byte[] bytes = new byte[LEAST_FREE_BYTES];
    // Zeros would take no room on a file system that compresses.
    new Random(0).nextBytes(bytes);
    Path file = folder.resolve(".room");
    try (FileOutputStream out = new FileOutputStream(file.toFile())) {
      out.write(bytes);
      // NFS tells of a quota only when the bytes reach the server.
      out.getFD().sync();
    } catch (IOException e) {
      throw new RunException(
          folder
              + ": cannot be written: "
              + IoFaults.reason(e)
              + "; the same command resumes the run",
          e);
    } finally {
      file.toFile().delete();
    }
  }
}
