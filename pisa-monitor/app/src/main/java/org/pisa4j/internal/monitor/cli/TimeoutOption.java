package org.pisa4j.internal.monitor.cli;

import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.wire.Pace;
import org.pisa4j.protocol.Parameter;
import org.pisa4j.protocol.Settings;
import picocli.CommandLine.Option;

/** How long a process waits for a partner. */
final class TimeoutOption {
  private static final Parameter<Double> TIMEOUT = Parameter.positive("timeout", 1e9, "");

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "Give up when a partner takes longer to answer (default: wait for ever).")
  private @Nullable String text;

  double seconds() {
    return ProblemOptions.with(Settings.NONE, TIMEOUT, "--timeout", text)
        .find(TIMEOUT)
        .orElse(Double.POSITIVE_INFINITY);
  }

  Pace pace(String poll) {
    return new Pace(Servers.poll(poll), seconds());
  }
}
