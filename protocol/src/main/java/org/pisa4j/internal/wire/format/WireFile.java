package org.pisa4j.internal.wire.format;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.locks.LockSupport;
import org.pisa4j.internal.io.IoFaults;
import org.pisa4j.internal.io.TextFiles;
import org.pisa4j.internal.text.Limits;

/**
 * One communication file. It is opened anew for each use, since a partner may replace it, and is
 * overwritten in place, since truncating to zero or renaming can force a flush to disk.
 */
public final class WireFile {
  private static final byte[] CLEARED = {'0'};

  /** How long a file may stay locked, as by a virus scanner, before a write fails. */
  private static final long WRITE_TIMEOUT_NANOS = 3_000_000_000L;

  private final Path path;
  private final File file;
  private byte[] buffer = new byte[256];

  public WireFile(String name) {
    path = Path.of(name);
    file = new File(name);
  }

  public Path path() {
    return path;
  }

  public long lastModified() {
    return file.lastModified();
  }

  /** The whole content, valid until the next read. */
  public Tokens read() throws Unready {
    try (FileInputStream in = new FileInputStream(file)) {
      int length = Math.max(0, in.read(buffer));
      while (length == buffer.length) {
        grow();
        length += Math.max(0, in.read(buffer, length, buffer.length - length));
      }
      return new Tokens(path, buffer, length);
    } catch (IOException e) {
      throw new Unready(Unready.Kind.ABSENT, path + ": cannot be read: " + IoFaults.reason(e));
    }
  }

  private void grow() {
    long size = Math.max(file.length(), buffer.length);
    if (size > TextFiles.affordable(Limits.DATA_BYTES)) {
      throw TextFiles.tooLarge(path, Limits.DATA_BYTES);
    }
    buffer = Arrays.copyOf(buffer, (int) (size + size / 4));
  }

  /** Reads the start of the file into an array; -1 if it cannot be read. */
  public int peek(byte[] into) {
    try (FileInputStream in = new FileInputStream(file)) {
      return Math.max(0, in.read(into));
    } catch (IOException e) {
      return -1;
    }
  }

  /** Whether it holds data that nobody has cleared yet. */
  public boolean holdsData() {
    try {
      return !read().isCleared();
    } catch (Unready e) {
      return false;
    }
  }

  public void clear() {
    write(CLEARED, 1, true);
  }

  /** Clears a side file without leaving one where the extension was never spoken. */
  public void clearIfPresent() {
    if (file.exists()) {
      clear();
    }
  }

  /** Overwrites from the start, and then cuts off what is left of the old content if asked. */
  public void write(byte[] bytes, int length, boolean cut) {
    long start = System.nanoTime();
    while (true) {
      try (RandomAccessFile out = new RandomAccessFile(file, "rw")) {
        out.write(bytes, 0, length);
        if (cut && out.length() > length) {
          out.setLength(length);
        }
        return;
      } catch (IOException e) {
        if (!file.exists() || System.nanoTime() - start > WRITE_TIMEOUT_NANOS) {
          throw IoFaults.cannotWrite(path, e);
        }
        LockSupport.parkNanos(5_000_000);
      }
    }
  }
}
