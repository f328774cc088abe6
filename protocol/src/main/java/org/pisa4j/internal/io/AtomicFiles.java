package org.pisa4j.internal.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Iterator;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.function.IOConsumer;

/** Replaces a file so that a reader, or a crash, finds either all the old text or all the new. */
public final class AtomicFiles {
  private AtomicFiles() {}

  /** Writes UTF-8. One writer at a time per file. */
  public static void write(Path file, CharSequence text) {
    write(file, text.toString().getBytes(StandardCharsets.UTF_8));
  }

  public static void write(Path file, byte[] bytes) {
    write(file, out -> out.write(bytes));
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
      if (!Files.exists(file)) {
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
    // A fixed name, so that the next write takes over what a killed one left.
    Path temporary = file.resolveSibling("." + file.getFileName() + ".tmp");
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
      Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      FileUtils.deleteQuietly(temporary.toFile());
      throw e;
    }
  }
}
