package org.pisa4j.internal.process;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.text.Notices;

/**
 * A small JVM beside ours that ends our children when we die. No shutdown hook runs after {@code
 * kill -9}, but the pipe to the reaper closes, and that is its signal.
 */
public final class Reaper {
  /** The user's options are for a large JVM, and may keep this one from starting. */
  private static final List<String> JVM_OPTIONS =
      List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS");

  private static @Nullable Process running;
  private static Duration longestGrace = Duration.ZERO;
  private static boolean ending;

  private Reaper() {}

  /**
   * Reads "+pid", "-pid" and "=grace" lines until its input ends. The argument is the owner's mark.
   */
  public static void main(String[] args) throws IOException {
    Map<Long, ProcessHandle> watched = new ConcurrentHashMap<>();
    AtomicLong graceMillis = new AtomicLong();
    // As a hook, it also runs when a signal reaches the reaper too.
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(
                () ->
                    Termination.end(
                        watched.values(),
                        new DescendantMark(args[0]),
                        Duration.ofMillis(graceMillis.get()))));
    BufferedReader in =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    for (String line = in.readLine(); line != null; line = in.readLine()) {
      long number = Long.parseLong(line.substring(1));
      switch (line.charAt(0)) {
        case '+' -> ProcessHandle.of(number).ifPresent(process -> watched.put(number, process));
        case '-' -> watched.remove(number);
        default -> graceMillis.set(number);
      }
    }
  }

  /** If the process is a reaper, the mark of those that it ends. */
  static Optional<DescendantMark> markServedBy(ProcessHandle process) {
    String line = process.info().commandLine().orElse("");
    String main = " " + Reaper.class.getName() + " ";
    int start = line.lastIndexOf(main + "<");
    return start < 0
        ? Optional.empty()
        : Optional.of(new DescendantMark(line.substring(start + main.length()).strip()));
  }

  static synchronized void ensureRunning(Duration grace) throws IOException {
    if (ending) {
      throw new IOException("the run is being stopped");
    }
    if (running == null) {
      start();
    }
    if (grace.compareTo(longestGrace) > 0) {
      longestGrace = grace;
      send("=" + grace.toMillis());
    }
  }

  private static void start() throws IOException {
    List<String> command =
        List.of(
            Jvm.executable(),
            "-Xmx64m",
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-XX:-UsePerfData",
            "-cp",
            jarOf(Reaper.class)
                + (Scheduler.INSTALLED.isEmpty()
                    ? ""
                    : File.pathSeparator + jarOf(Scheduler.INSTALLED.get().getClass())),
            Reaper.class.getName(),
            DescendantMark.OWN.mark());
    ProcessBuilder builder = new ProcessBuilder(ProcessGroup.apart(command));
    JVM_OPTIONS.forEach(builder.environment()::remove);
    running =
        builder
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      Runtime.getRuntime().addShutdownHook(new Thread(Reaper::end));
    } catch (IllegalStateException alreadyEnding) {
      end();
      throw new IOException("the run is being stopped", alreadyEnding);
    }
  }

  static void watch(long pid) {
    send("+" + pid);
  }

  static void forget(long pid) {
    send("-" + pid);
  }

  private static synchronized void send(String line) {
    if (running == null || ending) {
      return;
    }
    try {
      OutputStream pipe = running.getOutputStream();
      pipe.write((line + "\n").getBytes(StandardCharsets.UTF_8));
      pipe.flush();
    } catch (IOException e) {
      if (!Jvm.isEnding()) {
        Notices.warn("the process that cleans up after a kill has ended; children may outlive us");
      }
    }
  }

  /** On an orderly exit we wait for the reaper, so that nothing is left when the shell returns. */
  static synchronized void end() {
    Process reaper = running;
    boolean again = ending;
    ending = true;
    if (reaper == null || again) {
      return;
    }
    try {
      reaper.getOutputStream().close();
    } catch (IOException e) {
      reaper.destroy();
    }
    Termination.await(() -> !reaper.isAlive(), Termination.REAPING);
    Termination.end(List.of(), DescendantMark.OWN, longestGrace);
  }

  private static String jarOf(Class<?> type) throws IOException {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI()).toString();
    } catch (URISyntaxException e) {
      throw new IOException("the jar of " + type.getName() + " cannot be found", e);
    }
  }
}
