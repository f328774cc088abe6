package org.pisa4j.internal.variators.journal;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.io.IoFaults;
import org.pisa4j.protocol.BadInputException;
import org.pisa4j.protocol.RunException;

/** A journal's bytes: a version line, then checksummed records that are only ever appended. */
final class RecordFile implements AutoCloseable {

  private static final long FORCE_MILLIS = 500;

  /** Where a record lies, without its line feed. */
  record Place(long offset, int length) {}

  private final Path file;
  private final LockedFile locked;
  private final RandomAccessFile data;
  private final AtomicBoolean unforced = new AtomicBoolean();
  private final CountDownLatch closing = new CountDownLatch(1);

  /** The end of the last whole record. */
  private long end;

  private long scanned;

  private char format = RecordScanner.FORMAT;

  private volatile @Nullable IOException fault;

  private RecordFile(Path file, LockedFile locked) {
    this.file = file;
    this.locked = locked;
    this.data = locked.data();
  }

  static RecordFile open(Path file) {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new BadInputException(file + ": a journal must be a plain file");
    }
    try {
      return new RecordFile(
          file,
          LockedFile.open(file)
              .orElseThrow(() -> new BadInputException(file + ": is in use by another run")));
    } catch (IOException e) {
      throw new BadInputException(file + ": cannot be written: " + IoFaults.reason(e), e);
    }
  }

  /**
   * Reads every whole record and changes nothing.
   *
   * @param reader returns false for a record that makes no sense
   */
  synchronized void scan(BiPredicate<Place, List<String>> reader) {
    RecordScanner scanner = new RecordScanner(file, reader);
    end =
        scanner.scan(
            chunk -> {
              int count = data.read(chunk);
              scanned += Math.max(0, count);
              return count;
            });
    format = scanner.format();
  }

  synchronized boolean isOfFormatOne() {
    return format == '1';
  }

  /** Drops a torn last record, or with {@code afresh} every record, and starts to force writes. */
  synchronized void beginWriting(boolean afresh) {
    try {
      // What another run has added since the scan is no torn record, and the first write refuses.
      if (data.length() == scanned) {
        end = afresh ? 0 : end;
        data.setLength(end);
      }
    } catch (IOException e) {
      throw IoFaults.cannotWrite(file, e);
    }
    if (afresh) {
      format = RecordScanner.FORMAT;
      write(
          (RecordScanner.MAGIC + RecordScanner.FORMAT + "\n").getBytes(StandardCharsets.US_ASCII));
    }
    Thread forcer = new Thread(this::forceUntilClosed, "journal");
    forcer.setDaemon(true);
    forcer.start();
  }

  /** One system call, so the record outlives this process as soon as it returns. */
  synchronized Place append(List<String> fields) {
    byte[] line = RecordLine.encode(fields);
    Place place = new Place(end, line.length - 1);
    write(line);
    return place;
  }

  private void write(byte[] bytes) {
    // After a fault nothing more is written, so a torn record is always the last.
    IOException failure = fault;
    if (failure == null) {
      try {
        if (data.length() != end) {
          throw new RunException(
              file
                  + ": was written by another run meanwhile, so locks do not work here. Nothing is lost; repeat the command, one at a time");
        }
        migrate();
        data.seek(end);
        data.write(bytes);
        end += bytes.length;
        unforced.set(true);
        return;
      } catch (IOException e) {
        failure = e;
        fault = e;
      }
    }
    throw cannotWrite(failure);
  }

  /**
   * Every record of an earlier format is still valid, so one byte migrates, and no kill can split
   * it.
   */
  private void migrate() throws IOException {
    if (format != RecordScanner.FORMAT) {
      data.seek(RecordScanner.MAGIC.length());
      data.write(RecordScanner.FORMAT);
      data.getFD().sync();
      format = RecordScanner.FORMAT;
    }
  }

  private RunException cannotWrite(IOException cause) {
    String message = IoFaults.cannotWrite(file, cause).getMessage();
    return new RunException(message + "; once that is mended, the same command resumes", cause);
  }

  synchronized List<String> read(Place place) {
    byte[] line = new byte[place.length()];
    try {
      data.seek(place.offset());
      data.readFully(line);
    } catch (IOException e) {
      throw new RunException(file + ": cannot be read: " + IoFaults.reason(e), e);
    }
    List<String> fields = RecordLine.decode(line);
    if (fields == null) {
      throw new RunException(file + ": was changed by another program during the run");
    }
    return fields;
  }

  private void forceUntilClosed() {
    forceName();
    try {
      while (!closing.await(FORCE_MILLIS, TimeUnit.MILLISECONDS)) {
        force();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void forceName() {
    try (FileChannel folder = FileChannel.open(file.toAbsolutePath().resolveSibling(""))) {
      folder.force(true);
    } catch (IOException e) {
      // Windows cannot open a folder, and needs no such step.
    }
  }

  /** Appends go on meanwhile; only closing waits for it. */
  private void force() {
    synchronized (unforced) {
      try {
        if (unforced.getAndSet(false)) {
          data.getFD().sync();
        }
      } catch (IOException e) {
        fault = e;
      }
    }
  }

  @Override
  public synchronized void close() {
    IOException before = fault;
    closing.countDown();
    force();
    locked.close();
    IOException after = fault;
    if (before == null && after != null) {
      throw cannotWrite(after);
    }
  }
}
