package org.pisa4j.internal.variators.external;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.process.Child;
import org.pisa4j.internal.variators.external.Reply.Kind;
import org.pisa4j.protocol.RunException;

/**
 * One running copy of a simulator. Threads of its own read both streams, so the program never
 * blocks on a full pipe and no wait here depends on a read. One thread at a time may ask.
 */
final class SimulatorProcess implements AutoCloseable {
  private static final int ERROR_BYTES = 16 << 10;

  /** Every pipe takes this much without blocking. */
  private static final int PIPE_BYTES = 4096;

  /** Only a descendant that we could not end keeps a pipe open for this long. */
  private static final long DRAIN_NANOS = TimeUnit.SECONDS.toNanos(10);

  private static final long LONGEST_SETTLE_NANOS = TimeUnit.MILLISECONDS.toNanos(10);
  private static final int SETTLE_SHARE = 100;
  private static final int ANSWERS_ON_TRIAL = 3;

  private final Child child;
  private final ReentrantLock lock = new ReentrantLock();
  private final Condition changed = lock.newCondition();
  private final AtomicBoolean closed = new AtomicBoolean();
  private final OutputTail out;
  private final OutputTail err = new OutputTail(ERROR_BYTES);
  private int openStreams = 2;
  private boolean exited;
  private @Nullable String line;
  private int answers;

  private SimulatorProcess(Child child, int answerBytes) {
    this.child = child;
    this.out = new OutputTail(answerBytes);
  }

  static SimulatorProcess start(List<String> words, Path folder, int answerBytes, ErrorLog log)
      throws IOException {
    Child child = Child.start(new ProcessBuilder(words).directory(folder.toFile()));
    SimulatorProcess program = new SimulatorProcess(child, answerBytes);
    Process process = child.process();
    background(() -> program.drain(process.getInputStream(), program.out, null));
    background(() -> program.drain(process.getErrorStream(), program.err, log));
    background(program::watch);
    return program;
  }

  /** Sends a request and waits for one line. After anything but an answer the program is ended. */
  Reply ask(String request, long nanos) {
    long start = System.nanoTime();
    if (answers > 0) {
      update(err::clear);
    }
    if (!send(request, false) && answers > 0) {
      close();
      return reply(Kind.RETIRED, "");
    }
    boolean inTime = await(() -> hasLine() || out.overflowed() || exited, nanos);
    if (holds(out::overflowed)) {
      close();
      return reply(Kind.FLOODED, "");
    }
    if (!inTime || !holds(this::hasLine)) {
      close();
      return inTime ? lastWords() : reply(Kind.TIMED_OUT, "");
    }
    String answer = String.valueOf(line);
    line = null;
    settle(System.nanoTime() - start);
    return reply(Kind.ANSWERED, answer);
  }

  /** An answer may lack its line end only if the program then ended well: else it may be cut. */
  private Reply lastWords() {
    if (holds(this::hasLine)) {
      return reply(Kind.ANSWERED, String.valueOf(line));
    }
    Reply ended = reply(Kind.EXITED, "");
    if (ended.status() != 0) {
      return ended;
    }
    if (!ended.out().isBlank()) {
      update(out::clear);
      return reply(Kind.ANSWERED, ended.out());
    }
    return answers > 0 ? reply(Kind.RETIRED, "") : ended;
  }

  /**
   * Answers carry no id, so a second line must be seen before the next request goes out. A new
   * process is watched for longer; after that the wait is a hundredth of the evaluation.
   */
  private void settle(long took) {
    long wait = ++answers <= ANSWERS_ON_TRIAL ? LONGEST_SETTLE_NANOS : took / SETTLE_SHARE;
    await(() -> exited || !out.text().isBlank(), Math.min(wait, LONGEST_SETTLE_NANOS));
  }

  /** Sends a request, closes the input, and takes the last line once the program has ended. */
  Reply askOnce(String request, long nanos) {
    send(request, true);
    boolean inTime = await(() -> exited, nanos);
    close();
    Reply ended = reply(inTime ? Kind.EXITED : Kind.TIMED_OUT, "");
    if (!inTime || ended.status() != 0 || ended.out().isBlank()) {
      return ended;
    }
    lock.lock();
    try {
      String last = out.lastLine();
      return last == null ? reply(Kind.FLOODED, "") : reply(Kind.ANSWERED, last);
    } finally {
      lock.unlock();
    }
  }

  /** Takes what was printed since the last answer, without blank lines. */
  String takeSurplus() {
    lock.lock();
    try {
      String surplus = out.text().strip();
      out.clear();
      return surplus;
    } finally {
      lock.unlock();
    }
  }

  boolean isAlive() {
    return !closed.get() && !holds(() -> exited);
  }

  /** Closes the program's input, which tells it to end. */
  void dismiss() {
    background(() -> write(new byte[0], true));
  }

  void awaitExit(long nanos) {
    await(() -> exited, nanos);
  }

  /** Ends the program and its descendants, and reads what they still had to say. */
  @Override
  public void close() {
    if (!closed.getAndSet(true)) {
      child.close();
      dismiss();
      if (!Thread.currentThread().isInterrupted()) {
        await(() -> openStreams == 0, DRAIN_NANOS);
      }
    }
  }

  private boolean hasLine() {
    if (line == null) {
      line = out.takeLine();
    }
    return line != null;
  }

  private Reply reply(Kind kind, String answer) {
    Process process = child.process();
    int status = kind == Kind.EXITED ? process.exitValue() : 0;
    lock.lock();
    try {
      return new Reply(kind, answer, status, out.text(), err.text());
    } finally {
      lock.unlock();
    }
  }

  /** False if the program is known not to have got it. */
  private boolean send(String request, boolean last) {
    byte[] bytes = (request + "\n").getBytes(StandardCharsets.US_ASCII);
    if (bytes.length <= PIPE_BYTES) {
      return write(bytes, last);
    }
    background(() -> write(bytes, last));
    return true;
  }

  private boolean write(byte[] bytes, boolean last) {
    OutputStream in = child.process().getOutputStream();
    try {
      in.write(bytes);
      if (last) {
        in.close();
      } else {
        in.flush();
      }
      return true;
    } catch (IOException brokenPipe) {
      return false;
    }
  }

  private void drain(InputStream stream, OutputTail printed, @Nullable ErrorLog log) {
    byte[] chunk = new byte[8192];
    try (stream) {
      for (int count = stream.read(chunk); count >= 0; count = stream.read(chunk)) {
        int length = count;
        update(() -> printed.add(chunk, length));
        if (log != null) {
          log.add(chunk, length);
        }
      }
    } catch (IOException closedByExit) {
      // The stream ends here either way, and the exit status says why.
    } finally {
      update(() -> openStreams--);
    }
  }

  private void watch() {
    try {
      child.process().waitFor();
      update(() -> exited = true);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void update(Runnable change) {
    lock.lock();
    try {
      change.run();
      changed.signalAll();
    } finally {
      lock.unlock();
    }
  }

  private boolean holds(BooleanSupplier condition) {
    return await(condition, 0);
  }

  private boolean await(BooleanSupplier condition, long nanos) {
    lock.lock();
    try {
      long left = nanos;
      while (!condition.getAsBoolean()) {
        if (left <= 0) {
          return false;
        }
        left = changed.awaitNanos(left);
      }
      return true;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new RunException("the run was interrupted", e);
    } finally {
      lock.unlock();
    }
  }

  private static void background(Runnable work) {
    Thread thread = new Thread(work, "simulator");
    thread.setDaemon(true);
    thread.start();
  }
}
