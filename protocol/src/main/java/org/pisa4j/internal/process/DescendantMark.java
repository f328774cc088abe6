package org.pisa4j.internal.process;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.pisa4j.internal.text.Numbers;

/**
 * A mark in a child's environment, which its descendants inherit. When a process dies its children
 * get another parent, so the mark is what still tells that they are ours.
 */
record DescendantMark(String mark) {
  /** The start of every mark that this JVM gives. */
  static final DescendantMark OWN =
      new DescendantMark("<" + ProcessHandle.current().pid() + "-" + System.nanoTime() + ".");

  private static final String VARIABLE = "PISA4J_LINEAGE";
  private static final boolean HAS_PROC = Files.isDirectory(Path.of("/proc/self"));
  private static final AtomicLong SERIAL = new AtomicLong();

  static DescendantMark next() {
    return new DescendantMark(OWN.mark + SERIAL.incrementAndGet() + ">");
  }

  void addTo(Map<String, String> environment) {
    environment.put(VARIABLE, System.getenv().getOrDefault(VARIABLE, "") + mark);
  }

  static void erase(Map<String, String> environment) {
    environment.remove(VARIABLE);
  }

  List<ProcessHandle> marked() {
    if (HAS_PROC) {
      return ProcessHandle.allProcesses().filter(this::isOn).toList();
    }
    return listed("-A")
        .lines()
        .filter(this::isIn)
        .flatMap(
            line ->
                ProcessHandle.of(Numbers.parseWhole(line.strip().split(" ", 2)[0]).orElse(-1))
                    .stream())
        .toList();
  }

  /** On macOS, a line with the pid, the command and the environment of each of some processes. */
  private static String listed(String which) {
    return Host.IS_WINDOWS ? "" : Host.ask("ps", which, "-E", "-ww", "-o", "pid=,command=");
  }

  boolean isOn(ProcessHandle process) {
    try {
      return isIn(
          HAS_PROC
              ? Files.readString(
                  Path.of("/proc/" + process.pid() + "/environ"), StandardCharsets.ISO_8859_1)
              : listed("-p" + process.pid()));
    } catch (IOException goneOrNotOurs) {
      return false;
    }
  }

  private boolean isIn(String environment) {
    int start = environment.indexOf(VARIABLE + "=");
    return start >= 0 && environment.indexOf(mark, start) >= 0;
  }
}
