package org.pisa4j.internal.monitor.cli;

import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "selector",
    description = "Be a PISA selector process.",
    footer = {"", "Example:", "  pisa4j selector sphere nsga2_param.txt PISA_ 0.01"})
final class SelectorCommand implements Runnable {
  @Parameters(index = "0", paramLabel = "NAME", description = "A selector from 'list'.")
  private String name = "";

  @Parameters(index = "1", paramLabel = "PARAMFILE", description = "Its keys; see 'list NAME'.")
  private Path parameters = Path.of("");

  @Parameters(
      index = "2",
      paramLabel = "BASE",
      description = "The start of the names of cfg, sta, ini, var, sel and arc.")
  private String base = "";

  @Parameters(index = "3", paramLabel = "POLL", description = "The longest sleep, in seconds.")
  private String poll = "";

  @Mixin private TimeoutOption timeout = new TimeoutOption();

  @Override
  public void run() {
    Servers.selector(name, parameters, base, timeout.pace(poll));
  }
}
