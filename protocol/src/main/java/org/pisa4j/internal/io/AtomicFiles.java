package org.pisa4j.internal.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Iterator;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.function.IOConsumer;
import org.pisa4j.internal.text.Notices;

/** Replaces a file so that a reader, or a crash, finds either all the old text or all the new. */
public final class AtomicFiles {
  /** The pauses between tries add up to about this. */
  private static final long LONGEST_PAUSE_MILLIS = 512;

  private AtomicFiles() {}

  /** Writes UTF-8. One writer at a time per file. */
  public static void write(Path file, CharSequence text) {
    write(file, text.toString().getBytes(StandardCharsets.UTF_8));
  }

  public static void write(Path file, byte[] bytes) {
    write(file, out -> out.write(bytes));
  }

  /** For text that is of use only for a moment, and so is not forced to disk. */
  public static void writeUnforced(Path file, String text) {
    try {
      putInPlace(Files.writeString(temporary(file), text), file);
    } catch (IOException e) {
      throw IoFaults.cannotWrite(file, e);
    }
  }

  /** A fixed name, so that the next write takes over what a killed one left. */
  private static Path temporary(Path file) {
    return file.resolveSibling("." + file.getFileName() + ".tmp");
  }

  /** For text too long to hold. */
  public static void write(Path file, Stream<String> pieces) {
    write(
        file,
        out -> {
          for (Iterator<String> next = pieces.iterator(); next.hasNext(); ) {
            out.write(next.next().getBytes(StandardCharsets.UTF_8));
          }
        });
  }

  private static void write(Path file, IOConsumer<OutputStream> content) {
    try {
      if (!Files.exists(file) || Files.isDirectory(file)) {
        replace(file, content);
      } else if (Files.isRegularFile(file)) {
        replace(file.toRealPath(), content);
      } else {
        // A rename would put a plain file in the place of /dev/null or a pipe.
        try (OutputStream out = Files.newOutputStream(file)) {
          content.accept(out);
        }
      }
    } catch (IOException e) {
      throw IoFaults.cannotWrite(file, e);
    }
  }

  private static void replace(Path file, IOConsumer<OutputStream> content) throws IOException {
    Path temporary = temporary(file);
    try {
      try (FileChannel out =
          FileChannel.open(
              temporary,
              StandardOpenOption.CREATE,
              StandardOpenOption.WRITE,
              StandardOpenOption.TRUNCATE_EXISTING)) {
        OutputStream buffered = new BufferedOutputStream(Channels.newOutputStream(out), 1 << 16);
        content.accept(buffered);
        buffered.flush();
        out.force(false);
      }
      putInPlace(temporary, file);
    } catch (IOException e) {
      FileUtils.deleteQuietly(temporary.toFile());
      throw e;
    }
  }

  /** A spreadsheet or a virus scanner may hold the file. The new text then waits beside it. */
  private static void putInPlace(Path temporary, Path file) throws IOException {
    Path waiting = waiting(file);
    // One that was held a moment ago is not waited for again.
    for (long pause = Files.exists(waiting) ? LONGEST_PAUSE_MILLIS : 1; ; pause *= 2) {
      try {
        Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
        Files.deleteIfExists(waiting);
        return;
      } catch (FileSystemException held) {
        if (pause >= LONGEST_PAUSE_MILLIS) {
          Files.move(temporary, waiting, StandardCopyOption.ATOMIC_MOVE);
          Notices.warn(
              file
                  + ": cannot be replaced: "
                  + IoFaults.reason(held)
                  + ". Until it can, as when you close it, its new text is in "
                  + waiting.getFileName());
          return;
        }
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(pause));
      }
    }
  }

  private static Path waiting(Path file) {
    String name = String.valueOf(file.getFileName());
    int dot = name.contains(".") ? name.lastIndexOf('.') : name.length();
    return file.resolveSibling(name.substring(0, dot) + ".pisa4j-new" + name.substring(dot));
  }

  /**
   * The file that has what was last written to a name. That is put in its place now, if it can be.
   */
  public static Path newest(Path file) {
    Path waiting = waiting(file);
    try {
      return Files.exists(waiting)
          ? Files.move(waiting, file, StandardCopyOption.ATOMIC_MOVE)
          : file;
    } catch (IOException stillHeld) {
      return Files.exists(waiting) ? waiting : file;
    }
  }
}
