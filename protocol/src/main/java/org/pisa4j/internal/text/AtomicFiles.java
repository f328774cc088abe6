package org.pisa4j.internal.text;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import org.apache.commons.io.FileUtils;

/** Replaces a file so that a reader, or a crash, finds either all the old text or all the new. */
public final class AtomicFiles {
  private AtomicFiles() {}

  /** Writes UTF-8. One writer at a time per file. */
  public static void write(Path file, CharSequence text) {
    write(file, text.toString().getBytes(StandardCharsets.UTF_8));
  }

  public static void write(Path file, byte[] bytes) {
    try {
      if (!Files.exists(file)) {
        replace(file, bytes);
      } else if (Files.isRegularFile(file)) {
        replace(file.toRealPath(), bytes);
      } else {
        // A rename would put a plain file in the place of /dev/null or a pipe.
        Files.write(file, bytes);
      }
    } catch (IOException e) {
      throw IoFaults.cannotWrite(file, e);
    }
  }

  private static void replace(Path file, byte[] bytes) throws IOException {
    // A fixed name, so that the next write takes over what a killed one left.
    Path temporary = file.resolveSibling("." + file.getFileName() + ".tmp");
    try {
      try (FileChannel out =
          FileChannel.open(
              temporary,
              StandardOpenOption.CREATE,
              StandardOpenOption.WRITE,
              StandardOpenOption.TRUNCATE_EXISTING)) {
        ByteBuffer buffer = ByteBuffer.wrap(bytes);
        while (buffer.hasRemaining()) {
          out.write(buffer);
        }
        out.force(false);
      }
      Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      FileUtils.deleteQuietly(temporary.toFile());
      throw e;
    }
  }
}
