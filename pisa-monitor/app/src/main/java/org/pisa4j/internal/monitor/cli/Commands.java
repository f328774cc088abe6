package org.pisa4j.internal.monitor.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pisa4j.internal.monitor.cli.assess.CompareCommand;
import org.pisa4j.internal.monitor.cli.assess.IndicatorCommand;
import org.pisa4j.internal.text.Spelling;
import org.pisa4j.protocol.BadInputException;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "pisa4j",
    description = "Multi-objective optimisation on the PISA file protocol.",
    footer = {
      "",
      "Example:",
      "  pisa4j solve --problem dtlz2 --selector sphere --out results",
      "",
      "'pisa4j COMMAND --help' describes a command."
    })
final class Commands implements Runnable {
  private static final Map<String, Class<?>> COMMANDS = commands();

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = CommandLine.ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(names = "--version", description = "Show the version.")
  private boolean version;

  @Option(names = "--completion", description = "Print a completion script for bash and zsh.")
  private boolean completion;

  private static Map<String, Class<?>> commands() {
    Map<String, Class<?>> commands = new LinkedHashMap<>();
    commands.put("solve", SolveCommand.class);
    commands.put("ask", AskCommand.class);
    commands.put("tell", TellCommand.class);
    commands.put("study", StudyCommand.class);
    commands.put("selector", SelectorCommand.class);
    commands.put("variator", VariatorCommand.class);
    commands.put("monitor", MonitorCommand.class);
    commands.put("evaluate", EvaluateCommand.class);
    commands.put("indicator", IndicatorCommand.class);
    commands.put("compare", CompareCommand.class);
    commands.put("report", ReportCommand.class);
    commands.put("list", ListCommand.class);
    return commands;
  }

  /** Reflecting on a command takes time, so only the named one is added where there is one. */
  private static CommandLine parser(String first) {
    CommandLine parser = new CommandLine(new Commands());
    COMMANDS.forEach(
        (name, type) -> {
          if (name.equals(first) || !COMMANDS.containsKey(first)) {
            parser.addSubcommand(name, type);
          }
        });
    return parser.setExpandAtFiles(false).setOverwrittenOptionsAllowed(true);
  }

  static void run(String[] args) {
    String first = args.length == 0 ? "" : args[0];
    if (!first.isEmpty() && !first.startsWith("-") && !COMMANDS.containsKey(first)) {
      throw new BadInputException(Spelling.unknown("command", first, COMMANDS.keySet()));
    }
    CommandLine.ParseResult parsed;
    try {
      parsed = parser(first).parseArgs(args);
    } catch (CommandLine.ParameterException e) {
      throw new BadInputException(explain(e), e);
    }
    List<CommandLine> chain = parsed.asCommandLineList();
    CommandLine last = chain.get(chain.size() - 1);
    if (chain.stream().anyMatch(CommandLine::isUsageHelpRequested)) {
      last.usage(System.out, CommandLine.Help.Ansi.OFF);
    } else {
      Runnable command = last.getCommand();
      command.run();
    }
  }

  private static String explain(CommandLine.ParameterException fault) {
    CommandLine.Model.CommandSpec command = fault.getCommandLine().getCommandSpec();
    for (String word : fault.getCommandLine().getUnmatchedArguments()) {
      if (word.startsWith("--")) {
        return Spelling.unknown("option", word.split("=", -1)[0], command.optionsMap().keySet());
      }
    }
    String message = String.valueOf(fault.getMessage()).replaceAll("\\s*\\(java\\..*", "");
    return Character.toLowerCase(message.charAt(0))
        + message.substring(1)
        + "; see '"
        + command.qualifiedName()
        + " --help'";
  }

  @Override
  public void run() {
    if (version) {
      System.out.println("pisa4j " + Commands.class.getPackage().getImplementationVersion());
    } else if (completion) {
      System.out.print(AutoComplete.bash("pisa4j", parser("")));
    } else {
      throw new BadInputException(
          "expected a command\n"
              + parser("").getUsageMessage(CommandLine.Help.Ansi.OFF).stripTrailing());
    }
  }
}
