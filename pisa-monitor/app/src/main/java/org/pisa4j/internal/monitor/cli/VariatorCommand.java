package org.pisa4j.internal.monitor.cli;

import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "variator",
    description = "Be a PISA variator process.",
    footer = {"", "Example:", "  pisa4j variator dtlz_param.txt PISA_ 0.01"})
final class VariatorCommand implements Runnable {
  @Parameters(
      index = "0",
      paramLabel = "PARAMFILE",
      description = "Its keys, 'problem' among them; see 'list variator'.")
  private Path parameters = Path.of("");

  @Parameters(
      index = "1",
      paramLabel = "BASE",
      description = "The start of the names of cfg, sta, ini, var, sel and arc.")
  private String base = "";

  @Parameters(index = "2", paramLabel = "POLL", description = "The longest sleep, in seconds.")
  private String poll = "";

  @Mixin private TimeoutOption timeout = new TimeoutOption();

  @Override
  public void run() {
    Servers.variator(parameters, base, timeout.pace(poll));
  }
}
