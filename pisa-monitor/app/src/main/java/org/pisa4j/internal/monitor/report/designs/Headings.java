package org.pisa4j.internal.monitor.report.designs;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.pisa4j.internal.monitor.configuration.ProblemDescription;
import org.pisa4j.internal.monitor.report.designs.Quantity.Topic;
import org.pisa4j.internal.monitor.store.RunRecord;
import org.pisa4j.internal.text.Spelling;
import org.pisa4j.internal.variators.journal.ProblemFacts;
import org.pisa4j.internal.variators.journal.ProblemFacts.Limit;
import org.pisa4j.problem.Variable;
import org.pisa4j.protocol.BadInputException;

/** Tells from a table's header what each of its columns means. */
final class Headings {
  private Headings() {}

  /** The variables and objectives come first. What is nothing else is an output. */
  static List<Quantity> read(Path file, List<String> header, RunRecord run) {
    ProblemDescription problem = run.problem();
    List<Quantity> columns = new ArrayList<>();
    List<String> kinds =
        problem.signature().stream()
            .filter(line -> line.startsWith("choice of ") || line.startsWith("scale of "))
            .toList();
    problem.variables().forEach(variable -> columns.add(input(variable, kinds)));
    problem.objectives().forEach(goal -> columns.add(new Quantity.Goal(goal, new Cells())));
    for (int k = 0; k < columns.size(); k++) {
      String name = columns.get(k).name();
      if (k >= header.size() || !plain(header.get(k)).startsWith(plain(name))) {
        throw BadInputException.at(
            file,
            1,
            "expected "
                + Spelling.quote(name)
                + " as column "
                + (k + 1)
                + ", between commas, as solve wrote it");
      }
    }
    List<Limit> limits = new ArrayList<>(new ProblemFacts(problem.signature()).limits());
    for (String name : header.subList(columns.size(), header.size())) {
      Optional<Limit> limit =
          limits.stream()
              .filter(one -> name.equals(one.name()) || name.equals(one.name() + " constraint"))
              .findFirst();
      limit.ifPresent(limits::remove);
      boolean last = columns.size() == header.size() - 1;
      columns.add(
          limit.isPresent()
              ? new Quantity.Condition(name, limit.get(), new Cells())
              : other(name, last && run.counts().versions() > 1));
    }
    return columns;
  }

  /** Reading a file changes blanks, and a spreadsheet adds marks. */
  private static String plain(String heading) {
    return heading.replaceAll("[^\\p{Alnum}]", "");
  }

  /** A choice may be named like a number, so only the signature can tell that it is one. */
  private static Quantity input(Variable variable, List<String> signature) {
    String choice = "choice of " + variable.name() + ": ";
    List<String> choices =
        signature.stream()
            .filter(line -> line.startsWith(choice))
            .map(line -> line.substring(choice.length()))
            .toList();
    boolean log = signature.contains("scale of " + variable.name() + ": log");
    return new Quantity.Input(
        variable, log, choices.size(), choices.isEmpty() ? new Cells() : Cells.ofNames(choices));
  }

  private static Quantity other(String name, boolean mayBeVersion) {
    if (mayBeVersion && name.matches("model_version_*")) {
      return new Quantity.Note(Topic.VERSION, name, Cells.ofNames(List.of()));
    }
    return switch (name) {
      case "violation" -> new Quantity.Note(Topic.VIOLATION, name, new Cells());
      case "failure", "folder" ->
          new Quantity.Note(
              Topic.valueOf(name.toUpperCase(Locale.ROOT)), name, Cells.ofNames(List.of()));
      default -> new Quantity.Output(name, new Cells());
    };
  }
}
