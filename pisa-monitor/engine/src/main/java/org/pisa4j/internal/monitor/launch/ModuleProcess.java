package org.pisa4j.internal.monitor.launch;

import java.io.BufferedReader;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.pisa4j.internal.io.IoFaults;
import org.pisa4j.internal.monitor.configuration.PisaModule;
import org.pisa4j.internal.process.Child;
import org.pisa4j.internal.process.Jvm;
import org.pisa4j.internal.text.Notices;
import org.pisa4j.internal.text.Numbers;
import org.pisa4j.internal.text.Spelling;
import org.pisa4j.protocol.BadInputException;
import org.pisa4j.protocol.RunException;

/** A PISA process that we started, with the end of what it printed. */
final class ModuleProcess implements AutoCloseable {
  /** The shortest poll interval that ETH's programs accept. */
  static final double POLL = 0.01;

  static final String BASE = "PISA_";
  static final String PARAMETERS = "param.txt";

  private static final String MAIN = "org.pisa4j.internal.monitor.cli.Main";

  /** JVM options that two processes cannot share, such as a debugger's port. */
  private static final List<String> UNSHARED =
      List.of("-agentlib", "-XX:ArchiveClassesAtExit", "-Dpisa4j.");

  private static final String ERROR = "error: ";
  private static final int KEPT_LINES = 40;
  private static final int QUOTED_LINES = 8;
  private static final int LONGEST_LINE = 2000;

  private final String name;
  private final boolean own;
  private final Child child;
  private final Deque<String> lastLines = new ArrayDeque<>();
  private final Thread reader = new Thread(this::readOutput, "module");

  private ModuleProcess(String name, boolean own, Child child) {
    this.name = name;
    this.own = own;
    this.child = child;
  }

  /**
   * The command up to its three PISA arguments. Our process serves every module that has the same.
   */
  static List<String> command(PisaModule module) {
    if (module instanceof PisaModule.Foreign foreign) {
      return foreign.command();
    }
    List<String> command = new ArrayList<>(List.of(Jvm.executable()));
    for (String option : ManagementFactory.getRuntimeMXBean().getInputArguments()) {
      if (UNSHARED.stream().noneMatch(option::startsWith)) {
        command.add(option);
      }
    }
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), MAIN));
    command.addAll(
        module instanceof PisaModule.OwnSelector selector
            ? List.of("selector", selector.provider().name())
            : List.of("variator"));
    return command;
  }

  static ModuleProcess start(String role, PisaModule module, Path folder) {
    List<String> command = new ArrayList<>(command(module));
    ProcessBuilder builder = new ProcessBuilder();
    String name = "the " + role;
    if (module instanceof PisaModule.Foreign foreign) {
      // ETH's programs cut a path at a blank, and overrun a buffer with a long one.
      command.addAll(List.of(PARAMETERS, BASE));
      builder.directory(folder.toFile()).redirectErrorStream(true);
      name += " " + Spelling.quote(foreign.label());
    } else {
      Path place = folder.toAbsolutePath();
      command.addAll(List.of(place.resolve(PARAMETERS).toString(), place.resolve(BASE).toString()));
      builder.redirectOutput(ProcessBuilder.Redirect.INHERIT);
    }
    command.add(Numbers.plain(POLL));
    try {
      boolean own = !(module instanceof PisaModule.Foreign);
      builder.command(command);
      Child child = own ? Child.startOwn(builder) : Child.start(builder, Child.GRACE);
      ModuleProcess started = new ModuleProcess(name, own, child);
      started.child.process().getOutputStream().close();
      started.reader.setDaemon(true);
      started.reader.start();
      return started;
    } catch (IOException e) {
      throw new RunException(name + " cannot be started: " + IoFaults.reason(e), e);
    }
  }

  private void readOutput() {
    Process process = child.process();
    try (BufferedReader in =
        own
            ? process.errorReader(StandardCharsets.UTF_8)
            : process.inputReader(StandardCharsets.UTF_8)) {
      StringBuilder line = new StringBuilder();
      for (int c = in.read(); c >= 0; c = in.read()) {
        if (c == '\n') {
          takeLine(line.toString());
          line.setLength(0);
        } else if (line.length() < LONGEST_LINE && c != '\r') {
          line.append(Character.isISOControl(c) ? ' ' : (char) c);
        }
      }
      takeLine(line.toString());
    } catch (IOException closedByExit) {
      // What it said so far is all there is.
    }
  }

  private synchronized void takeLine(String line) {
    if (line.startsWith(Notices.PREFIX)) {
      Notices.warn(line.substring(Notices.PREFIX.length()));
    } else if (!line.isBlank() && !(own && line.startsWith("waiting for "))) {
      lastLines.add(line);
      if (lastLines.size() > KEPT_LINES) {
        lastLines.remove();
      }
    }
  }

  boolean isAlive() {
    return child.process().isAlive();
  }

  /** Waits a little for it to end, and tells whether it did so with a fault. */
  boolean failsWithin(long millis) {
    try {
      if (!child.process().waitFor(millis, TimeUnit.MILLISECONDS)) {
        return false;
      }
      reader.join(1000);
      return child.process().exitValue() != 0;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  /** Why it ended: our own process's message as it is, or else the status and the last lines. */
  synchronized RuntimeException exitError() {
    int status = child.process().exitValue();
    List<String> lines = List.copyOf(lastLines);
    for (int i = 0; own && i < lines.size(); i++) {
      if (lines.get(i).startsWith(ERROR)) {
        String message =
            String.join("\n", lines.subList(i, lines.size())).substring(ERROR.length());
        return status == 2 ? new BadInputException(message) : new RunException(message);
      }
    }
    String quote =
        lines.stream()
            .skip(Math.max(0, lines.size() - QUOTED_LINES))
            .map(line -> "\n  " + line)
            .collect(Collectors.joining());
    return new RunException(
        name
            + " ended with status "
            + status
            + (quote.isEmpty() ? "" : "; its last lines:" + quote));
  }

  @Override
  public void close() {
    child.close();
  }
}
