package org.pisa4j.internal.process;

import java.util.List;
import java.util.stream.Stream;

/** Keeps a process from the signals that a terminal or a shell sends to our process group. */
final class ProcessGroup {
  private ProcessGroup() {}

  /** The command in a group of its own and with the same pid, where setsid is installed. */
  static List<String> apart(List<String> command) {
    return Stream.concat(SearchPath.find("setsid").map(String::valueOf).stream(), command.stream())
        .toList();
  }
}
