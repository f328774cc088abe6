package org.pisa4j.internal.variators.programs;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pisa4j.internal.io.IoFaults;
import org.pisa4j.internal.process.Host;
import org.pisa4j.internal.process.Scheduler;
import org.pisa4j.internal.process.SearchPath;
import org.pisa4j.internal.text.Notices;

/**
 * Slurm's {@code srun} as a child. Its job step is found by srun's pid, so the user's arguments
 * stay as they are. No whole job is ever cancelled, since it may be the one that we run in.
 */
public final class Slurm implements Scheduler {
  private static final Pattern STEP =
      Pattern.compile("(?m)^StepId=(\\S+) .*?\\bStartTime=(\\d+) .*\\bSrunHost:Pid=(\\S+):(\\d+)");

  private static final Pattern TASKS =
      Pattern.compile("-[nN]\\d*(-\\d+)?|--(ntasks[-a-z]*|nodes|nodelist|multi-prog)(=.*)?");
  private static final Pattern TAKES_VALUE =
      Pattern.compile(
          "-[^-EHIKklOQsuvXZ]|--(?!(exclusive|exact|label|overlap|pty|quiet|unbuffered|verbose)$)[^=]+");
  private static final Duration PATIENCE = Duration.ofSeconds(15);

  /** A controller serves a whole site, so threads that ask together share one answer. */
  private static final long FRESH_NANOS = Duration.ofSeconds(1).toNanos();

  private record Step(String id, Instant start, String host, long pid) {}

  private static List<Step> steps = List.of();
  private static long listed = System.nanoTime() - FRESH_NANOS;

  @Override
  public boolean isLauncher(String program) {
    File file = new File(program);
    return file.getName().equals("srun")
        && (file.isAbsolute() ? file.canExecute() : SearchPath.find(program).isPresent());
  }

  /**
   * A command with one task unless it asks for more: inside a job, srun would start all of the
   * job's.
   */
  public static List<String> withOneTask(List<String> words) {
    if (!Scheduler.launches(words.get(0))
        || options(words).anyMatch(word -> TASKS.matcher(word).matches())) {
      return words;
    }
    return Stream.of(
            words.subList(0, 1), List.of("--ntasks=1", "--nodes=1"), words.subList(1, words.size()))
        .flatMap(List::stream)
        .toList();
  }

  /** Whether an srun that some command has started may run several tasks. */
  public static boolean mayRunSeveral(List<String> words) {
    return !Scheduler.launches(words.get(0))
        || options(words).noneMatch(word -> word.matches("(--ntasks=|-n)1"));
  }

  /**
   * The words up to the program. One that follows an option which is not a known switch is its
   * value.
   */
  private static Stream<String> options(List<String> words) {
    int end = 1;
    while (end < words.size()
        && (words.get(end).startsWith("-") || TAKES_VALUE.matcher(words.get(end - 1)).matches())) {
      end++;
    }
    return words.subList(1, end).stream();
  }

  /** For how long an srun's tasks have run, at least; empty while it waits in the queue. */
  public static Optional<Duration> timeRunning(ProcessHandle srun) {
    if (!tool(srun, "scontrol").canExecute()) {
      Notices.warn("scontrol was not found, so time in Slurm's queue counts against 'timeout'");
      return Optional.of(Duration.between(Instant.EPOCH, Instant.now()));
    }
    // Slurm keeps whole seconds.
    return stepsOf(srun, steps(srun, System.nanoTime() - FRESH_NANOS)).stream()
        .findFirst()
        .map(step -> Duration.between(step.start().plusSeconds(1), Instant.now()));
  }

  /**
   * Sends SIGTERM to each process, but for an srun to its tasks: srun itself would answer it with
   * SIGKILL. One that is still in the queue gets it, and withdraws its job.
   */
  @Override
  public void terminate(List<ProcessHandle> processes) {
    long now = System.nanoTime();
    List<ProcessHandle> sruns = processes.stream().filter(Scheduler::launches).toList();
    // An srun's child of the same name cancels the job should its parent be killed.
    List<ProcessHandle> leaders =
        sruns.stream().filter(one -> one.parent().filter(sruns::contains).isEmpty()).toList();
    processes.stream()
        .filter(one -> !sruns.contains(one) && (sruns.isEmpty() || !isTask(one)))
        .toList()
        .forEach(ProcessHandle::destroy);
    if (leaders.isEmpty()) {
      return;
    }
    List<Step> all = steps(leaders.get(0), now);
    List<String> arguments = new ArrayList<>(List.of("--signal=TERM"));
    for (ProcessHandle srun : leaders) {
      List<Step> own = stepsOf(srun, all).stream().filter(step -> isHere(step.host())).toList();
      own.forEach(step -> arguments.add(step.id()));
      if (own.isEmpty()) {
        srun.destroy();
      }
    }
    try {
      if (arguments.size() > 1) {
        run(tool(leaders.get(0), "scancel"), arguments);
      }
    } catch (IOException endedOrUnreachable) {
      // After the grace, srun is told to end what is left.
    }
  }

  /** This machine may be one of the nodes. */
  private static boolean isTask(ProcessHandle process) {
    return process.info().commandLine().orElse("").contains("slurmstepd")
        || process.parent().filter(Slurm::isTask).isPresent();
  }

  private static boolean isHere(String host) {
    return host.split("\\.", -1)[0].equals(Host.NAME);
  }

  /** The host counts only if Slurm is seen to know this machine by its own name. */
  private static List<Step> stepsOf(ProcessHandle srun, List<Step> all) {
    List<Step> own = all.stream().filter(step -> step.pid() == srun.pid()).toList();
    return all.stream().anyMatch(step -> isHere(step.host()))
        ? own.stream().filter(step -> isHere(step.host())).toList()
        : own;
  }

  /** A list that was asked for no earlier than a moment. */
  private static synchronized List<Step> steps(ProcessHandle srun, long since) {
    if (listed - since < 0) {
      listed = System.nanoTime();
      try {
        steps =
            STEP.matcher(
                    run(tool(srun, "scontrol"), List.of("--all", "--oneliner", "show", "step")))
                .results()
                .map(
                    step ->
                        new Step(
                            step.group(1),
                            Instant.ofEpochSecond(Long.parseLong(step.group(2))),
                            step.group(3),
                            Long.parseLong(step.group(4))))
                .toList();
      } catch (IOException e) {
        // Those that wait for this lock would each fail as slowly.
        listed = System.nanoTime();
        Notices.warn(
            "scontrol cannot tell which jobs have started, so none of the new ones times out for"
                + " now: "
                + IoFaults.reason(e));
      }
    }
    return steps;
  }

  private static File tool(ProcessHandle srun, String name) {
    String folder = new File(srun.info().command().orElse("")).getParent();
    return SearchPath.find(name).orElse(new File(folder, name));
  }

  private static String run(File tool, List<String> arguments) throws IOException {
    Path output = Files.createTempFile("pisa4j-slurm", "");
    try {
      ProcessBuilder builder = new ProcessBuilder(tool.getPath());
      builder.command().addAll(arguments);

      builder.environment().put("SLURM_TIME_FORMAT", "%s");
      int status =
          Scheduler.runTool(
              builder.redirectErrorStream(true).redirectOutput(output.toFile()), PATIENCE);
      String text = new String(Files.readAllBytes(output), StandardCharsets.UTF_8);
      if (status != 0) {
        throw new IOException(text.lines().findFirst().orElse("it failed"));
      }
      return text;
    } finally {
      Files.deleteIfExists(output);
    }
  }
}
