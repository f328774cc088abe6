package org.pisa4j.internal.variators.journal;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.apache.commons.io.IOUtils;
import org.pisa4j.internal.io.IoFaults;
import org.pisa4j.protocol.BadInputException;

/**
 * A file that one holder at a time has open. The system frees it when its holder dies, and an
 * {@link OwnerMark} stands in where its locks fall short. It is no channel, since an interrupt
 * would close that.
 */
public final class LockedFile implements AutoCloseable {
  /** The processes of a run that was just killed are gone within this time. */
  private static final long WAIT_NANOS = TimeUnit.SECONDS.toNanos(5);

  private static final long QUEUE_NANOS = TimeUnit.MINUTES.toNanos(30);

  private static final long PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(20);

  /** Closing any descriptor of a file drops the process's lock, so we never open one twice. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path real;
  private final RandomAccessFile data;
  private final OwnerMark mark;
  private boolean locked;
  private boolean closed;

  private LockedFile(Path real, RandomAccessFile data) {
    this.real = real;
    this.data = data;
    mark = new OwnerMark(real);
  }

  /** Creates the file and its folder if need be. Empty if another holder keeps it. */
  public static Optional<LockedFile> open(Path file) throws IOException {
    return open(file, WAIT_NANOS);
  }

  private static Optional<LockedFile> open(Path file, long nanos) throws IOException {
    Path folder = file.toAbsolutePath().resolveSibling("");
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    Path real =
        Files.exists(file) ? file.toRealPath() : folder.toRealPath().resolve(file.getFileName());
    if (!HELD.add(real)) {
      return Optional.empty();
    }
    LockedFile locked;
    try {
      locked = new LockedFile(real, new RandomAccessFile(real.toFile(), "rw"));
    } catch (IOException e) {
      HELD.remove(real);
      throw e;
    }
    if (!locked.lock(nanos)) {
      locked.close();
      return Optional.empty();
    }
    return Optional.of(locked);
  }

  /** Takes a lock file that guards a folder, or tells the user why not. */
  public static LockedFile claim(Path file, Path guarded) {
    return claim(file, guarded, WAIT_NANOS);
  }

  /** Likewise, for a lock that many take in turn, each for a moment. */
  public static LockedFile await(Path file, Path guarded) {
    return claim(file, guarded, QUEUE_NANOS);
  }

  private static LockedFile claim(Path file, Path guarded, long nanos) {
    try {
      return open(file, nanos)
          .orElseThrow(() -> new BadInputException(guarded + ": is in use by another run"));
    } catch (IOException e) {
      throw new BadInputException(guarded + ": cannot be written: " + IoFaults.reason(e), e);
    }
  }

  private boolean lock(long nanos) {
    long deadline = System.nanoTime() + nanos;
    while (!(tryLock() && mark.take())) {
      if (System.nanoTime() - deadline > 0 && !mark.isInDoubt()) {
        return false;
      }
      LockSupport.parkNanos(PAUSE_NANOS);
    }
    return true;
  }

  private boolean tryLock() {
    try {
      // Past any end of the file, since Windows lets nobody else read a locked part.
      locked = locked || data.getChannel().tryLock(Long.MAX_VALUE - 1, 1, false) != null;
    } catch (IOException noLocks) {
      locked = true;
    }
    return locked;
  }

  RandomAccessFile data() {
    return data;
  }

  @Override
  public synchronized void close() {
    if (!closed) {
      closed = true;
      mark.close();
      IOUtils.closeQuietly(data);
      HELD.remove(real);
    }
  }
}
