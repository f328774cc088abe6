package org.pisa4j.internal.process;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.text.Notices;

/**
 * A small JVM beside ours that ends our children when we die. No shutdown hook runs after {@code
 * kill -9}, but the pipe to the reaper closes, and that is its signal.
 */
public final class Reaper {
  private static @Nullable Process running;
  private static boolean ending;

  private Reaper() {}

  /** Reads "+pid" and "-pid" lines until its input ends. The argument is the owner's mark. */
  public static void main(String[] args) throws IOException {
    Map<Long, ProcessHandle> watched = new ConcurrentHashMap<>();
    // As a hook, it also runs when Ctrl-C reaches the whole process group.
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(
                () -> {
                  watched.values().forEach(DescendantMark::killTree);
                  new DescendantMark(args[0]).killBearers();
                }));
    BufferedReader in =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    for (String line = in.readLine(); line != null; line = in.readLine()) {
      long pid = Long.parseLong(line.substring(1));
      if (line.charAt(0) == '+') {
        ProcessHandle.of(pid).ifPresent(process -> watched.put(pid, process));
      } else {
        watched.remove(pid);
      }
    }
  }

  static synchronized void ensureRunning() throws IOException {
    if (ending) {
      throw new IOException("the run is being stopped");
    }
    if (running != null) {
      return;
    }
    running =
        new ProcessBuilder(
                Jvm.executable(),
                "-Xmx32m",
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-XX:-UsePerfData",
                "-cp",
                ownJar(),
                Reaper.class.getName(),
                DescendantMark.OWN.mark())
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
  private static synchronized void end() {
    ending = true;
    if (running == null) {
      return;
    }
    try {
      running.getOutputStream().close();
      running.waitFor(3, TimeUnit.SECONDS);
    } catch (IOException | InterruptedException e) {
      running.destroy();
    }
    DescendantMark.OWN.killBearers();
  }

  private static String ownJar() throws IOException {
    try {
      return Path.of(Reaper.class.getProtectionDomain().getCodeSource().getLocation().toURI())
          .toString();
    } catch (URISyntaxException e) {
      throw new IOException("the protocol's jar cannot be found", e);
    }
  }
}
