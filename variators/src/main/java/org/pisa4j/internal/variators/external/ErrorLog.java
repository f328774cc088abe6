package org.pisa4j.internal.variators.external;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.text.IoFaults;
import org.pisa4j.internal.text.Notices;

/** The standard error of all copies of a simulator, in two files of bounded size. Thread-safe. */
final class ErrorLog implements AutoCloseable {
  static final String NAME = "simulator.log";
  static final int FILE_BYTES = 512 << 10;

  private @Nullable Path file;
  private @Nullable OutputStream out;
  private long size;

  /** With no folder, all is discarded. */
  ErrorLog(@Nullable Path folder) {
    this.file = folder == null ? null : folder.resolve(NAME);
  }

  synchronized void add(byte[] chunk, int length) {
    Path path = file;
    if (path == null) {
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

  @Override
  public synchronized void close() {
    file = null;
    IOUtils.closeQuietly(out);
  }
}
