package org.pisa4j.internal.variators.programs;

import java.io.ByteArrayOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.io.IoFaults;
import org.pisa4j.internal.text.Notices;

/** The standard error of all copies of a simulator, in two files of bounded size. Thread-safe. */
public final class ErrorLog implements AutoCloseable {
  static final String NAME = "simulator.log";
  public static final int FILE_BYTES = 512 << 10;

  private @Nullable Path file;
  private @Nullable OutputStream out;
  private long size;

  /** With no folder, all is discarded. */
  public ErrorLog(@Nullable Path folder) {
    this.file = folder == null ? null : folder.resolve(NAME);
  }

  public synchronized void add(byte[] chunk, int length) {
    Path path = file;
    if (path == null || length == 0) {
      return;
    }
    try {
      if (out == null) {
        out = new FileOutputStream(path.toFile(), true);
        size = Files.size(path);
      }
      if (size + length > FILE_BYTES) {
        out.close();
        Files.move(path, path.resolveSibling(NAME + ".1"), StandardCopyOption.REPLACE_EXISTING);
        out = new FileOutputStream(path.toFile());
        size = 0;
      }
      out.write(chunk, 0, length);
      size += length;
    } catch (IOException e) {
      Notices.warn(path + ": cannot be written: " + IoFaults.reason(e) + "; the log ends here");
      close();
    }
  }

  /** Empties the log, and returns what it held. */
  public synchronized byte[] take() {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    Path path = file;
    if (path != null && out != null) {
      IOUtils.closeQuietly(out);
      out = null;
      for (Path part : List.of(path.resolveSibling(NAME + ".1"), path)) {
        try {
          Files.copy(part, all);
          Files.delete(part);
        } catch (IOException absent) {
          // A short log has no older part.
        }
      }
    }
    return all.toByteArray();
  }

  @Override
  public synchronized void close() {
    file = null;
    IOUtils.closeQuietly(out);
  }
}
