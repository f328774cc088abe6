package org.pisa4j.internal.variators.programs;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.io.IoFaults;

/** All that a program prints on one stream, in a file. Thread-safe. */
public final class StreamCopy implements AutoCloseable {
  /** A program that prints without end must not fill the disk. */
  private static final long MOST_BYTES = 4L << 30;

  private final Path file;
  private @Nullable OutputStream out;
  private @Nullable IOException fault;
  private long size;
  private boolean closed;

  /** The file is made once there is something to keep. One from the template is removed. */
  public StreamCopy(Path file) {
    this.file = file;
    FileUtils.deleteQuietly(file.toFile());
  }

  /** False if it takes no more. */
  public synchronized boolean add(byte[] chunk, int length) {
    if (closed) {
      return true;
    }
    size += length;
    try {
      if (out == null) {

        out = new FileOutputStream(file.toFile());
      }
      out.write(chunk, 0, length);
    } catch (IOException e) {
      fault = e;
    }
    return fault == null && !overflowed();
  }

  public synchronized boolean overflowed() {
    return size > MOST_BYTES;
  }

  /** No design is to blame for a file that cannot be written, so that ends the run. */
  public synchronized void requireWritten() {
    if (fault != null) {
      throw IoFaults.cannotWrite(file, fault);
    }
  }

  /** What comes later is dropped. */
  @Override
  public synchronized void close() {
    closed = true;
    IOUtils.closeQuietly(out);
  }
}
