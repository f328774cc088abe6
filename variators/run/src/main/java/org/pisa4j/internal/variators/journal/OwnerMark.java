package org.pisa4j.internal.variators.journal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.concurrent.TimeUnit;
import org.apache.commons.io.FileUtils;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.io.Digest;
import org.pisa4j.internal.process.Host;
import org.pisa4j.internal.process.ShutdownHook;
import org.pisa4j.internal.process.Termination;
import org.pisa4j.internal.process.Ticker;

/**
 * A file beside a lock that names its holder, for file systems whose locks are local to a machine
 * or absent. Making a new file is atomic on all of them. The holder rewrites it every second, so
 * one that a killed run has left is told from one in use.
 */
final class OwnerMark implements AutoCloseable {
  private static final long BEAT_MILLIS = 1000;
  private static final long STALE_NANOS = TimeUnit.SECONDS.toNanos(15);

  private final Path file;
  private final Ticker beat = new Ticker("owner", BEAT_MILLIS, this::beat);
  private @Nullable ShutdownHook held;
  private boolean removed;
  private long beats;

  /** Another's mark as it was last read, and since when it has read so. */
  private String seen = "";

  private long seenSince = System.nanoTime();
  private boolean seenBeating;

  OwnerMark(Path locked) {
    file = locked.resolveSibling((locked.getFileName() + ".owner").replaceFirst("^\\.?", "."));
  }

  /** A process that has its pid again, as after a restart, began at another time. */
  private static String name(ProcessHandle process) {
    return Host.NAME
        + " "
        + process.pid()
        + " "
        + process.info().startInstant().map(Instant::getEpochSecond).orElse(0L)
        + " ";
  }

  /** Whether it is ours now. It is to be asked again and again. */
  boolean take() {
    try {
      Files.writeString(file, name(ProcessHandle.current()), StandardOpenOption.CREATE_NEW);
      held = ShutdownHook.add("owner mark", this::remove);
      beat.start();
      return true;
    } catch (FileAlreadyExistsException another) {
      return removeIfStale() && take();
    } catch (IOException e) {
      // A folder that takes no new file will soon refuse the results too, and say why.
      return true;
    }
  }

  /** Whether another's mark may yet turn out to be stale, so that waiting is worth it. */
  boolean isInDoubt() {
    return !seen.isEmpty() && !seenBeating && System.nanoTime() - seenSince < 3 * STALE_NANOS;
  }

  private boolean removeIfStale() {
    try {
      String text = Files.readString(file, StandardCharsets.ISO_8859_1) + " ";
      if (!text.equals(seen)) {
        seenBeating = !seen.isEmpty();
        seen = text;
        seenSince = System.nanoTime();
      }
      String[] words = text.split(" ", -1);
      boolean dead =
          words.length > 3
              && words[0].equals(Host.NAME)
              && ProcessHandle.of(Call.whole(words[1]))
                  .filter(Termination::runs)
                  .filter(
                      process ->
                          Math.abs(
                                  Call.whole(name(process).split(" ", -1)[2])
                                      - Call.whole(words[2]))
                              <= 2)
                  .isEmpty();
      // Of several that wait, only one may remove it: the next would remove that one's new mark.
      return (dead || System.nanoTime() - seenSince > STALE_NANOS) && removeOnce(text);
    } catch (IOException gone) {
      return false;
    }
  }

  private boolean removeOnce(String text) throws IOException {
    long round = (System.nanoTime() - seenSince) / (2 * STALE_NANOS);
    Path claim =
        Files.createFile(
            file.resolveSibling(file.getFileName() + "." + Digest.ofText(text + round).name()));
    try {
      return text.equals(Files.readString(file, StandardCharsets.ISO_8859_1) + " ")
          && Files.deleteIfExists(file);
    } finally {
      Files.delete(claim);
    }
  }

  private void beat() {
    try {
      Files.writeString(file, name(ProcessHandle.current()) + ++beats, StandardOpenOption.WRITE);
    } catch (IOException e) {
      // The journal notices a second writer by itself.
    }
  }

  @Override
  public void close() {
    if (held != null) {
      held.close();
      remove();
    }
  }

  /** Only once, since the next mark of that name is another's. */
  private synchronized void remove() {
    if (!removed) {
      removed = true;
      beat.close();
      FileUtils.deleteQuietly(file.toFile());
    }
  }
}
