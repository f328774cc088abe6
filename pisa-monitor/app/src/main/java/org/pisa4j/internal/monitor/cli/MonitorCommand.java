package org.pisa4j.internal.monitor.cli;

import java.nio.file.Path;
import org.pisa4j.internal.monitor.relay.ClassicMonitor;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "monitor",
    description = "Be the classic PISA monitor between a variator and a selector.",
    footer = {
      "",
      "Example:",
      "  pisa4j monitor var.txt v/PISA_ sel.txt s/PISA_ mon.txt monBase 0.01"
    })
final class MonitorCommand implements Runnable {
  @Parameters(
      index = "0",
      paramLabel = "VARPAR",
      description = "The variator's parameter file. Its seed is rewritten for each run.")
  private Path variatorFile = Path.of("");

  @Parameters(index = "1", paramLabel = "VARBASE", description = "The variator's base.")
  private String variatorBase = "";

  @Parameters(index = "2", paramLabel = "SELPAR", description = "The selector's parameter file.")
  private Path selectorFile = Path.of("");

  @Parameters(index = "3", paramLabel = "SELBASE", description = "The selector's base.")
  private String selectorBase = "";

  @Parameters(
      index = "4",
      paramLabel = "MONPAR",
      description = "The monitor's keys; see 'list monitor'.")
  private Path parameters = Path.of("");

  @Parameters(
      index = "5",
      paramLabel = "MONBASE",
      description = "The start of the output files' names.")
  private String base = "";

  @Parameters(index = "6", paramLabel = "POLL", description = "The longest sleep, in seconds.")
  private String poll = "";

  @Mixin private TimeoutOption timeout = new TimeoutOption();

  @Override
  public void run() {
    new ClassicMonitor(
            new ClassicMonitor.Side(variatorFile, variatorBase),
            new ClassicMonitor.Side(selectorFile, selectorBase),
            parameters,
            base,
            timeout.pace(poll))
        .run();
  }
}
