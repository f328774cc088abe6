package org.pisa4j.internal.process;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;

/**
 * A mark in a child's environment, which its descendants inherit. When a process dies its children
 * get another parent, so on Linux the mark is what still tells that they are ours.
 */
record DescendantMark(String mark) {
  /** The start of every mark that this JVM gives. */
  static final DescendantMark OWN =
      new DescendantMark("<" + ProcessHandle.current().pid() + "-" + System.nanoTime() + ".");

  private static final String VARIABLE = "PISA4J_LINEAGE";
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
    return Files.isDirectory(Path.of("/proc/self"))
        ? ProcessHandle.allProcesses().filter(this::isOn).toList()
        : List.of();
  }

  boolean isOn(ProcessHandle process) {
    try {
      byte[] environment = Files.readAllBytes(Path.of("/proc/" + process.pid() + "/environ"));
      String text = new String(environment, StandardCharsets.ISO_8859_1);
      int start = text.indexOf(VARIABLE + "=");
      return start >= 0 && text.indexOf(mark, start) >= 0;
    } catch (IOException goneOrNotOurs) {
      return false;
    }
  }
}
