package org.pisa4j.internal.process;

import java.util.List;
import java.util.stream.Stream;

/** Keeps a process from the signals that a terminal or a shell sends to our process group. */
final class ProcessGroup {
  private ProcessGroup() {}

  /** The command in a group of its own and with the same pid. macOS has no setsid, but has Perl. */
  static List<String> apart(List<String> command) {
    List<String> before =
        SearchPath.find("setsid")
            .map(setsid -> List.of(setsid.getPath()))
            .or(
                () ->
                    SearchPath.find("perl")
                        .filter(perl -> !Host.IS_WINDOWS)
                        .map(
                            perl ->
                                List.of(
                                    perl.getPath(),
                                    "-e",
                                    "setpgrp; exec { $ARGV[0] } @ARGV",
                                    "--")))
            .orElse(List.of());
    return Stream.concat(before.stream(), command.stream()).toList();
  }
}
