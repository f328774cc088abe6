package org.pisa4j.internal.variators.programs;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.process.Child;
import org.pisa4j.internal.process.Scheduler;
import org.pisa4j.internal.text.Notices;
import org.pisa4j.internal.variators.programs.Reply.Kind;
import org.pisa4j.protocol.RunException;

/**
 * One running copy of a simulator. Threads of its own read both streams, so the program never
 * blocks on a full pipe and no wait here depends on a read. One thread at a time may ask.
 */
public final class SimulatorProcess implements AutoCloseable {
  private static final int ERROR_BYTES = 16 << 10;

  /** Every pipe takes this much without blocking. */
  private static final int PIPE_BYTES = 4096;

  /** Only a descendant that we could not end keeps a pipe open for this long. */
  private static final long DRAIN_NANOS = TimeUnit.SECONDS.toNanos(10);

  /** The most that a suspension, as by Ctrl-Z or a laptop's lid, takes from a time limit. */
  private static final long SLICE_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

  private static final long SECOND = TimeUnit.SECONDS.toNanos(1);
  private static final long LONGEST_SETTLE_NANOS = TimeUnit.MILLISECONDS.toNanos(10);
  private static final int SETTLE_SHARE = 100;
  private static final int ANSWERS_ON_TRIAL = 3;
  private static final int LONGEST_REMARK = 200;

  private final Child child;
  private final Duration grace;
  private final ReentrantLock lock = new ReentrantLock();
  private final Condition changed = lock.newCondition();
  private final AtomicBoolean closed = new AtomicBoolean();
  private final OutputTail out;
  private final OutputTail err = new OutputTail(ERROR_BYTES);
  private int readers;
  private boolean exited;
  private @Nullable String line;
  private int answers;

  /** Whether it had answered a design before the present request. */
  private boolean served;

  private JobFate fate = JobFate.UNTOLD;
  private boolean launcher;

  private SimulatorProcess(Child child, Duration grace, int answerBytes) {
    this.child = child;
    this.grace = grace;
    this.out = new OutputTail(answerBytes);
  }

  /** Takes all that a program prints on one stream. */
  @FunctionalInterface
  public interface Sink {
    Sink NONE = (chunk, length) -> true;

    /** False to close the stream. */
    boolean add(byte[] chunk, int length);
  }

  public static SimulatorProcess start(
      ProcessBuilder builder, Duration grace, int answerBytes, Sink out, Sink err)
      throws IOException {
    Child child = Child.start(builder, grace);
    SimulatorProcess program = new SimulatorProcess(child, grace, answerBytes);
    Process process = child.process();
    background(() -> program.drain(process.getInputStream(), program.out, out));
    background(() -> program.drain(process.getErrorStream(), program.err, err));
    background(program::watch);
    return program;
  }

  /**
   * Sends a request and waits for one line. After anything but an answer the program is ended.
   *
   * @param otherIsIdle whether another copy could take the request, should this one be in a queue
   */
  public Reply ask(String request, long nanos, BooleanSupplier otherIsIdle) {
    long start = System.nanoTime();
    served = answers > 0;
    if (served) {
      update(err::clear);
    }
    if (!send(request, false) && served) {
      close();
      return reply(Kind.RETIRED, "");
    }
    BooleanSupplier replied = () -> hasLine() || out.overflowed() || exited;
    Wait wait = awaitReply(replied, nanos, otherIsIdle);
    if (wait == Wait.GAVE_WAY) {
      close();
      return reply(Kind.RETIRED, "");
    }
    boolean inTime = wait == Wait.OVER;
    if (inTime && holds(() -> exited)) {
      awaitOutput(this::hasLine);
    }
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

  private enum Wait {
    OVER,
    TIMED_OUT,
    GAVE_WAY
  }

  /**
   * Time in Slurm's queue does not count. Slurm is asked only when the limit seems spent, or when
   * another copy is idle: that one keeps its job, so this one's might never start.
   */
  private Wait awaitReply(BooleanSupplier replied, long nanos, BooleanSupplier otherIsIdle) {
    boolean mayBeQueued = answers == 0;
    long left = nanos;
    while (left > 0) {
      long step = Math.min(left, SECOND);
      if (await(replied, step)) {
        return Wait.OVER;
      }
      left -= step;
      ProcessHandle handle = child.process().toHandle();
      if (mayBeQueued && (left == 0 || otherIsIdle.getAsBoolean()) && Scheduler.launches(handle)) {
        Optional<Duration> running = Slurm.timeRunning(handle);
        if (running.isEmpty() && otherIsIdle.getAsBoolean() && !holds(replied)) {
          return Wait.GAVE_WAY;
        }
        mayBeQueued = running.isEmpty();
        long own = running.map(time -> nanos - time.toNanos()).orElse(Math.max(nanos, SECOND));
        left = Math.max(left, own);
      }
    }
    return holds(replied) ? Wait.OVER : Wait.TIMED_OUT;
  }

  /**
   * After the program has ended, a filter such as tee may still hold some of its output.
   *
   * @return false if output was still coming when the wait was over
   */
  private boolean awaitOutput(BooleanSupplier enough) {
    BooleanSupplier whole = () -> out.hasEnded() || enough.getAsBoolean();
    if (child.process().exitValue() != 0) {
      return await(() -> whole.getAsBoolean() && err.hasEnded(), SECOND);
    }
    long half = Math.max(grace.toNanos(), SECOND) / 2;
    await(whole, half);
    long printed = locked(out::total);
    if (await(whole, half)) {
      await(err::hasEnded, SLICE_NANOS);
      return true;
    }
    Notices.warn(
        "the simulator leaves a process that holds its standard output open, so each design waits"
            + " for 'grace'; redirect that process's output, or raise 'grace' if it is a filter");
    return locked(out::total) == printed;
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
    launcher = launcher || (answers == 1 && Scheduler.launches(child.process().toHandle()));
    if (launcher) {
      // Word that a job is cancelled comes on the other stream, and may trail what the program says
      // last.
      await(() -> fate != JobFate.UNTOLD, SLICE_NANOS);
    }
  }

  /** Whether it is an srun. That is known once it has answered a line. */
  public boolean isLauncher() {
    return launcher;
  }

  /**
   * Sends a request, closes the input, and takes the last line once the program has ended.
   *
   * @param wanted whether that line is an answer
   * @param ending called before what is left of the program is ended
   */
  public Reply askOnce(String request, long nanos, boolean wanted, Runnable ending) {
    send(request, true);
    if (awaitReply(() -> exited, nanos, () -> false) != Wait.OVER) {
      close();
      return reply(Kind.TIMED_OUT, "");
    }
    boolean whole = awaitOutput(() -> false);
    // What a leftover process prints as it is ended is no answer.
    Reply printed = reply(Kind.EXITED, "");
    Optional<String> last = locked(() -> Optional.ofNullable(out.lastLine()));
    ending.run();
    close();
    Reply ended = printed.with(locked(() -> fate));
    if (ended.status() != 0) {
      return ended;
    }
    if (!whole) {
      return reply(Kind.UNFINISHED, "");
    }
    if (!wanted || ended.out().isBlank()) {
      return ended;
    }
    return last.map(answer -> reply(Kind.ANSWERED, answer))
        .orElseGet(() -> reply(Kind.FLOODED, ""));
  }

  /** Takes what was printed since the last answer, without blank lines. */
  public String takeSurplus() {
    return locked(
        () -> {
          String surplus = out.text().strip();
          out.clear();
          return surplus;
        });
  }

  public boolean isAlive() {
    return !closed.get() && !holds(() -> exited);
  }

  /** Closes the program's input, which tells it to end. */
  public void dismiss() {
    background(() -> write(new byte[0], true));
  }

  public void awaitExit(long nanos) {
    await(() -> exited, nanos);
  }

  /** Ends the program and its descendants, and reads what they still had to say. */
  @Override
  public void close() {
    boolean first = !closed.getAndSet(true);
    child.close();
    if (first) {
      dismiss();
      if (!Thread.currentThread().isInterrupted()) {
        await(() -> out.hasEnded() && err.hasEnded(), DRAIN_NANOS);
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
    // The designs before this one have used a part of the job's time.
    return locked(
        () ->
            new Reply(
                kind,
                answer,
                status,
                out.text(),
                err.text(),
                fate == JobFate.OUT_OF_TIME && served ? JobFate.REVOKED : fate));
  }

  /** False if the program is known not to have got it. */
  private boolean send(String request, boolean last) {
    await(() -> readers == 2, DRAIN_NANOS);
    byte[] bytes = (request + "\n").getBytes(StandardCharsets.UTF_8);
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

  /**
   * When a process ends, the JDK closes its pipes, though its descendants may still write. It needs
   * the stream's monitor for that, so we hold it from before the first request to the stream's end.
   */
  private void drain(InputStream stream, OutputTail printed, Sink sink) {
    byte[] chunk = new byte[8192];
    String before = "";
    try (stream) {
      synchronized (stream) {
        update(() -> readers++);
        for (int count = stream.read(chunk); count >= 0; count = stream.read(chunk)) {
          int length = count;
          if (!sink.add(chunk, length)) {
            break;
          }
          // Slurm's remark may be cut between two reads, and a program may print much after it.
          String text = before + new String(chunk, 0, length, StandardCharsets.ISO_8859_1);
          before = text.substring(Math.max(0, text.length() - LONGEST_REMARK));

          update(
              () -> {
                printed.add(chunk, length);
                fate = fate.after(text);
              });
        }
      }
    } catch (IOException closedByExit) {
      // The stream ends here either way, and the exit status says why.
    } finally {
      update(printed::end);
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

  private <T> T locked(Supplier<T> reading) {
    lock.lock();
    try {
      return reading.get();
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
        long slice = Math.min(left, SLICE_NANOS);
        left -= slice - Math.max(0, changed.awaitNanos(slice));
      }
      return true;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new RunException("the run was interrupted", e);
    } finally {
      lock.unlock();
    }
  }

  /** Ends several side by side, so that they share one grace. */
  public static void closeAll(Collection<SimulatorProcess> programs) {
    List<SimulatorProcess> all = List.copyOf(programs);
    all.forEach(program -> background(program.child::close));
    all.forEach(SimulatorProcess::close);
  }

  private static void background(Runnable work) {
    Thread thread = new Thread(work, "simulator");
    thread.setDaemon(true);
    thread.start();
  }
}
