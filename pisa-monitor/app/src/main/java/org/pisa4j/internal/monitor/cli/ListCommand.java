package org.pisa4j.internal.monitor.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.monitor.relay.ClassicMonitor;
import org.pisa4j.internal.parameters.Selectors;
import org.pisa4j.internal.text.Numbers;
import org.pisa4j.internal.text.Spelling;
import org.pisa4j.internal.variators.run.Problems;
import org.pisa4j.internal.variators.run.VariatorKeys;
import org.pisa4j.internal.variators.traits.Derived;
import org.pisa4j.problem.Domain;
import org.pisa4j.problem.Objective;
import org.pisa4j.problem.Problem;
import org.pisa4j.problem.ProblemProvider;
import org.pisa4j.problem.Variable;
import org.pisa4j.protocol.BadInputException;
import org.pisa4j.protocol.Parameter;
import org.pisa4j.protocol.SelectorProvider;
import org.pisa4j.protocol.Settings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "list",
    description = "Show the selectors and problems, or the keys of one.",
    footer = {"", "Example:", "  pisa4j list wasf-ga"})
final class ListCommand implements Runnable {
  @Parameters(
      arity = "0..1",
      paramLabel = "NAME",
      description = "A selector, a problem, a problem file, 'variator' or 'monitor'.")
  private @Nullable String name;

  @Override
  public void run() {
    System.out.print(name == null ? overview() : details(name));
  }

  private static String overview() {
    StringBuilder text = new StringBuilder("Selectors (default: " + Selectors.DEFAULT + ")\n");
    Selectors.CATALOGUE.all().forEach(one -> text.append(row(one.name(), one.description())));
    text.append("\nProblems\n");
    Problems.CATALOGUE.all().forEach(one -> text.append(row(one.name(), one.description())));
    return text
        + "\n'list NAME' shows the keys of one; so do 'list variator' and 'list monitor'.\n";
  }

  private static String row(String name, String text) {
    return "  " + name + " ".repeat(Math.max(2, 19 - name.length())) + text + "\n";
  }

  private static String details(String name) {
    List<String> parts = new ArrayList<>();
    if (name.equalsIgnoreCase("variator")) {
      parts.add(
          "The variator's parameter file, beside its problem's keys\n" + keys(VariatorKeys.ALL));
    } else if (name.equalsIgnoreCase("monitor")) {
      parts.add("The monitor's parameter file\n" + keys(ClassicMonitor.KEYS));
    }
    SelectorProvider selector = Selectors.CATALOGUE.lookUp(name);
    if (selector != null) {
      parts.add(
          entry("Selector", selector.name(), selector.description(), Selectors.keys(selector)));
    }
    if (Problems.CATALOGUE.lookUp(name) != null
        || (parts.isEmpty() && Problems.isFile(name, Path.of("")))) {
      parts.add(problem(Problems.provider(name, "")));
    }
    if (parts.isEmpty()) {
      List<String> known = new ArrayList<>(Selectors.CATALOGUE.names());
      known.addAll(Problems.CATALOGUE.names());
      known.addAll(List.of("variator", "monitor"));
      throw new BadInputException(Spelling.unknown("name", name, known));
    }
    return String.join("\n", parts);
  }

  private static String entry(String kind, String name, String about, List<Parameter<?>> keys) {
    return kind + " " + name + ": " + about + "\n" + keys(keys);
  }

  private static String problem(ProblemProvider provider) {
    String text =
        entry("Problem", provider.name(), provider.description(), Problems.keys(provider));
    StringBuilder columns = new StringBuilder("By default\n");
    try (Problem problem = provider.create(Settings.NONE)) {
      Domain.allOf(problem)
          .forEach(domain -> columns.append(row(domain.variable().name(), range(domain))));
      for (Objective o : problem.objectives()) {
        String sense = o.maximised() ? "maximised" : "minimised";
        columns.append(row(o.name(), sense + (o.unit().isEmpty() ? "" : ", " + o.unit())));
      }
      problem.constraints().forEach(c -> columns.append(row(c.name(), "constraint")));
      Derived.outputs(problem).forEach(output -> columns.append(row(output.name(), "output")));
      return text + columns;
    } catch (BadInputException hasRequiredKeys) {
      return text;
    }
  }

  private static String range(Domain domain) {
    Variable v = domain.variable();
    if (domain.size() > 0) {
      return (domain + " " + v.unit()).strip();
    }
    String range = Numbers.plain(v.lower()) + " to " + Numbers.plain(v.upper()) + " " + v.unit();
    return range.strip() + (v.integer() ? ", whole" : "") + (domain.isLog() ? ", log" : "");
  }

  private static String keys(List<Parameter<?>> keys) {
    StringBuilder text = new StringBuilder();
    for (Parameter<?> key : keys) {
      text.append("  " + key.key() + ": " + key.meaning() + "\n");
      text.append("      " + key.expected() + "; default " + key.shownDefault() + "\n");
    }
    return text.toString();
  }
}
