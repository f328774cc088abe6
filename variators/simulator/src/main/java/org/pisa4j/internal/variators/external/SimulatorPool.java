package org.pisa4j.internal.variators.external;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.process.Jvm;
import org.pisa4j.internal.text.Limits;
import org.pisa4j.internal.text.Notices;
import org.pisa4j.internal.text.Numbers;
import org.pisa4j.internal.text.Spelling;
import org.pisa4j.internal.variators.definition.Simulator;
import org.pisa4j.internal.variators.folders.Command;
import org.pisa4j.internal.variators.folders.DesignFolders;
import org.pisa4j.internal.variators.folders.DiskCheck;
import org.pisa4j.internal.variators.folders.SharedFiles;
import org.pisa4j.internal.variators.listings.Reading;
import org.pisa4j.internal.variators.programs.ErrorLog;
import org.pisa4j.internal.variators.programs.JobFate;
import org.pisa4j.internal.variators.programs.Reply;
import org.pisa4j.internal.variators.programs.Resubmission;
import org.pisa4j.internal.variators.programs.SimulatorProcess;
import org.pisa4j.internal.variators.programs.Slurm;
import org.pisa4j.internal.variators.programs.StreamCopy;
import org.pisa4j.internal.variators.values.Outcome;
import org.pisa4j.protocol.BadInputException;
import org.pisa4j.protocol.RunException;

/** The copies of a simulator that serve one run: one for each thread that is asking. */
final class SimulatorPool implements Simulator.Session {
  static final String FLUSH_HINT =
      "A program must flush each answer: print(..., flush=True) in Python, fflush(stdout) in C."
          + " One that reads its input to the end needs once = true.";

  private static final int SILENCE_SECONDS = 10;
  private static final long EXIT_NANOS = TimeUnit.SECONDS.toNanos(2);

  /** Ctrl-C reaches the program and us at once, but the program may die before we notice. */
  private static final long SIGNAL_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

  private final ExternalProblem problem;
  private final Command command;
  private final @Nullable Path run;
  private final DesignFolders folders;
  private final SharedFiles shared;
  private final ErrorLog log;
  private final Deque<SimulatorProcess> idle = new ConcurrentLinkedDeque<>();

  /** With the number of edits to the model before each started. */
  private final Map<SimulatorProcess, Integer> running = new ConcurrentHashMap<>();

  private final AtomicBoolean asked = new AtomicBoolean();
  private volatile boolean replied;
  private volatile boolean talkative;
  private volatile boolean answersOnce;
  private volatile boolean closed;

  SimulatorPool(ExternalProblem problem, @Nullable Path run) {
    this.problem = problem;
    this.command = problem.command();
    this.run = run;
    this.folders = new DesignFolders(command, run);
    this.shared = new SharedFiles(command);
    this.log = new ErrorLog(run);
    answersOnce =
        !command.words().isEmpty()
            && !Slurm.mayRunSeveral(Slurm.withOneTask(command.wordsIn(command.home())));
  }

  @Override
  public Outcome evaluate(double[] design) {
    return evaluate(design, run == null ? "" : problem.folder(design));
  }

  @Override
  public Outcome probe(double[] design) {
    return evaluate(design, "");
  }

  @Override
  public byte[] takeLog() {
    return log.take();
  }

  private Outcome evaluate(double[] design, String folder) {
    int retries = problem.retryPolicy().retries();
    boolean excused = false;
    int aborts = 0;
    Resubmission again = new Resubmission(command.file(), this::stopIfEnding);
    while (true) {
      Attempt attempt = attempt(design, folder);
      Outcome outcome = attempt.outcome();
      JobFate fate = attempt.reply().fate();
      // A program that aborts its own job does so each time, and its tasks are killed outright.
      boolean aborted =
          fate == JobFate.CANCELLED && !attempt.reply().endedInOrder() && ++aborts > 1;
      if (fate == JobFate.OUT_OF_TIME) {
        outcome = new Outcome.Failed("was ended by Slurm's time limit", folder);
      } else if (aborted) {
        outcome =
            new Outcome.Failed(
                "aborted its Slurm job, with status " + attempt.reply().status(), folder);
      } else if (fate.isSlurmsDoing()) {
        again.await(fate, attempt.reply());
        discardIfUnused(folder, fate);
        continue;
      } else if (outcome instanceof Outcome.Evaluated) {
        return outcome;
      }
      stopUnlessTheDesignIsToBlame(attempt.reply());
      // A kill says nothing of the design, unless it comes again, as for want of memory.
      if (attempt.reply().stoppedFromOutside() && fate.isUndisturbed() && !excused) {
        excused = true;
      } else if (retries-- == 0) {
        return outcome;
      }
    }
  }

  /** A job that was turned away has made nothing, and each try would leave another folder. */
  private void discardIfUnused(String folder, JobFate fate) {
    if (fate == JobFate.TURNED_AWAY && run != null && !folder.isEmpty()) {
      FileUtils.deleteQuietly(run.resolve(folder).toFile());
    }
  }

  private void stopUnlessTheDesignIsToBlame(Reply reply) {
    if (reply.kind() == Reply.Kind.EXITED) {
      long end = System.nanoTime() + SIGNAL_NANOS;
      while (System.nanoTime() - end < 0 && !Thread.currentThread().isInterrupted()) {
        LockSupport.parkNanos(end - System.nanoTime());
      }
    }
    stopIfEnding();
    if (run != null) {
      DiskCheck.requireRoom(run);
    }
  }

  private void stopIfEnding() {
    if (closed || Jvm.isEnding()) {
      throw new RunException("the run was stopped");
    }
  }

  /** With no name for its folder, a design gets a scratch one. */
  private Attempt attempt(double[] design, String name) {
    if (!command.once()) {
      return serve(design);
    }
    stopIfEnding();
    Path folder = folders.prepare(name);
    try {
      problem.decks().fill(folder, design, (where, line) -> {});
      return runOnce(design, folder, name);
    } finally {
      if (name.isEmpty()) {
        FileUtils.deleteQuietly(folder.toFile());
      }
    }
  }

  /** One attempt of a {@code once} simulator, in a folder that is ready and filled. */
  Attempt runOnce(double[] design, Path folder, String name) {
    Listings listings = problem.listings();
    String stdin = problem.decks().stdin();
    String request = stdin.isEmpty() ? LineProtocol.request(problem.domains(), design) : "";
    List<String> resolved = command.wordsIn(folder);
    shared.note(resolved);
    List<String> words = Slurm.withOneTask(problem.decks().fill(resolved, design));
    Predicate<String> unwritten = listings.watch(folder);
    ProcessBuilder builder = new ProcessBuilder(words).directory(folder.toFile());
    if (!stdin.isEmpty()) {
      builder.redirectInput(folder.resolve(stdin).toFile());
    }
    Reply reply;
    if (listings.needsStreams()) {
      reply = askKeepingStreams(builder, request, folder);
    } else {
      reply =
          askOnce(
              start(builder, SimulatorProcess.Sink.NONE, SimulatorProcess.Sink.NONE),
              request,
              () -> {});
      DesignFolders.keepOutput(folder, reply);
    }
    shared.requireUnchanged();
    DesignFolders.lookAgain(folder, problem.quantities().outputs().stream().map(Output::file));
    if (!answersOnce
        && reply.fate().isUndisturbed()
        && reply.out().lines().filter(this::isAnswer).count() > 1
        && command.isSrun()) {
      throw severalAnswers();
    }
    Optional<String> failure =
        reply.kind() == Reply.Kind.FLOODED ? Optional.empty() : listings.failure(folder);
    SortedMap<Integer, Reading> readings =
        failure.isEmpty() && reply.endedWell() ? listings.read(folder, unwritten) : new TreeMap<>();
    return Attempt.of(
        problem, design, new Attempt.Exchange(words, request, reply, failure, readings), name);
  }

  private Reply askKeepingStreams(ProcessBuilder builder, String request, Path folder) {
    try (StreamCopy out = new StreamCopy(folder.resolve(DesignFolders.STDOUT));
        StreamCopy err = new StreamCopy(folder.resolve(DesignFolders.STDERR))) {
      // What a leftover process prints as it is ended is no result.
      Reply reply = askOnce(start(builder, out::add, err::add), request, out::close);
      out.requireWritten();
      err.requireWritten();
      return out.overflowed() || err.overflowed() ? reply.as(Reply.Kind.FLOODED) : reply;
    }
  }

  private Reply askOnce(SimulatorProcess program, String request, Runnable ending) {
    try {
      boolean answers = problem.quantities().onAnswerLine() > 0;
      Reply reply = program.askOnce(request, problem.retryPolicy().nanos(), answers, ending);
      // A program that we end may still print an answer and end well, with its work half done.
      stopIfEnding();
      return reply;
    } finally {
      end(program);
    }
  }

  /** One attempt of a simulator that serves line after line. */
  Attempt serve(double[] design) {
    String request = LineProtocol.request(problem.domains(), design);
    warnOfLongSilence();
    while (true) {
      SimulatorProcess program = idleOrNew();
      boolean keep = false;
      try {
        long start = System.nanoTime();
        Reply reply = program.ask(request, problem.retryPolicy().nanos(), () -> !idle.isEmpty());
        stopIfEnding();
        if (reply.kind() != Reply.Kind.RETIRED) {
          replied = true;
          Attempt.Exchange exchange =
              new Attempt.Exchange(
                  command.words(), request, reply, Optional.empty(), new TreeMap<>());
          Attempt attempt = Attempt.of(problem, design, exchange, "");
          if (reply.kind() == Reply.Kind.ANSWERED
              && reply.fate().isUndisturbed()
              && program.isLauncher()
              && !answersOnce) {
            requireOneAnswer(program, System.nanoTime() - start);
            return attempt;
          }
          keep = attempt.inStep() && reply.fate().isUndisturbed() && isReady(program);
          return attempt;
        }
      } finally {
        if (keep) {
          idle.push(program);
        } else {
          end(program);
        }
      }
    }
  }

  /**
   * Each task of a job hears a request. The first job is heard out, to see that only one of them
   * answers.
   */
  private void requireOneAnswer(SimulatorProcess program, long took) {
    program.dismiss();
    program.awaitExit(Math.min(took, problem.retryPolicy().nanos()) + command.grace().toNanos());
    program.close();
    String surplus = program.takeSurplus();
    if (surplus.lines().anyMatch(this::isAnswer)) {
      throw severalAnswers();
    }
    answersOnce = true;
  }

  private boolean isAnswer(String line) {
    String[] words = line.strip().split("\\s+", -1);
    return words.length == problem.quantities().onAnswerLine()
        && Stream.of(words).allMatch(word -> Numbers.parseOutput(word).isPresent());
  }

  private BadInputException severalAnswers() {
    return new BadInputException(
        command.file()
            + ": several tasks of one job answered one design. Give srun --ntasks=1, or let only one task print");
  }

  private SimulatorProcess idleOrNew() {
    for (SimulatorProcess program = idle.poll(); program != null; program = idle.poll()) {
      if (isReady(program) && running.getOrDefault(program, -1) == problem.edits()) {
        return program;
      }
      end(program);
    }
    ProcessBuilder builder = new ProcessBuilder(Slurm.withOneTask(command.wordsIn(command.home())));
    return start(
        builder.directory(command.home().toFile()),
        SimulatorProcess.Sink.NONE,
        SimulatorProcess.Sink.NONE);
  }

  /** A program that has once printed past its answer is never again trusted with two designs. */
  private boolean isReady(SimulatorProcess program) {
    if (!program.isAlive()) {
      return false;
    }
    String surplus = program.takeSurplus();
    if (!surplus.isEmpty() && !talkative) {
      talkative = true;
      Notices.warn(
          command.file()
              + ": the simulator printed "
              + Spelling.quote(surplus.lines().findFirst().orElse(""))
              + " after an answer. So that no design gets another's answer, each now gets a new"
              + " process. Print one line per design, and all else to standard error.");
    }
    return !talkative;
  }

  /** An answer stuck in the program's buffer looks just like a long simulation. */
  private void warnOfLongSilence() {
    if (!asked.getAndSet(true)) {
      CompletableFuture.delayedExecutor(SILENCE_SECONDS, TimeUnit.SECONDS, Runnable::run)
          .execute(
              () -> {
                if (!replied && !closed) {
                  String wait = ": still waiting for the simulator's first answer. ";
                  String queue = command.isSrun() ? "Its job may be in Slurm's queue. " : "";
                  Notices.warn(command.file() + wait + queue + FLUSH_HINT);
                }
              });
    }
  }

  private SimulatorProcess start(
      ProcessBuilder builder, SimulatorProcess.Sink out, SimulatorProcess.Sink err) {
    stopIfEnding();
    // C's %f takes over 300 characters for the largest double.
    long values = problem.quantities().onAnswerLine();
    int answerBytes = (int) Math.min(Limits.LINE_CHARS, (64 << 10) + 400 * values);
    try {
      SimulatorProcess program =
          SimulatorProcess.start(
              builder,
              command.grace(),
              answerBytes,
              out,
              (chunk, length) -> {
                log.add(chunk, length);
                return err.add(chunk, length);
              });
      running.put(program, problem.edits());
      if (closed) {
        end(program);
        stopIfEnding();
      }
      return program;
    } catch (IOException e) {
      stopIfEnding();
      throw command.cannotStart(builder.directory().toPath(), e);
    }
  }

  private void end(SimulatorProcess program) {
    program.close();
    running.remove(program);
  }

  /** Idle copies get a moment to end by themselves, which frees licences and flushes files. */
  @Override
  public void close() {
    closed = true;
    try {
      idle.forEach(SimulatorProcess::dismiss);
      long deadline = System.nanoTime() + EXIT_NANOS;
      if (!Thread.currentThread().isInterrupted()) {
        idle.forEach(program -> program.awaitExit(deadline - System.nanoTime()));
      }
    } finally {
      idle.clear();
      SimulatorProcess.closeAll(running.keySet());
      log.close();
    }
  }
}
