package org.pisa4j.internal.monitor.report.designs;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pisa4j.internal.monitor.configuration.ProblemDescription;
import org.pisa4j.internal.monitor.report.designs.Quantity.Topic;
import org.pisa4j.internal.monitor.store.RunRecord;
import org.pisa4j.internal.text.Spelling;
import org.pisa4j.internal.variators.definition.ProblemFacts;
import org.pisa4j.internal.variators.definition.ProblemFacts.Limit;
import org.pisa4j.internal.variators.values.ColumnNames;
import org.pisa4j.problem.Domain;
import org.pisa4j.protocol.BadInputException;

/** Tells from a table's header what each of its columns means. */
final class Headings {
  private Headings() {}

  /** The variables and objectives come first. What is nothing else is an output. */
  static List<Quantity> read(Path file, List<String> header, RunRecord run) {
    ProblemDescription problem = run.problem();
    List<Quantity> columns = new ArrayList<>();
    problem.domains().forEach(domain -> columns.add(input(domain)));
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

      columns.add(
          limit.isPresent()
              ? new Quantity.Condition(name, limit.get(), new Cells())
              : other(name, problem));
    }
    return columns;
  }

  /** Reading a file changes blanks, and a spreadsheet adds marks. */
  private static String plain(String heading) {
    return heading.replaceAll("[^\\p{Alnum}]", "");
  }

  private static Quantity input(Domain domain) {
    return new Quantity.Input(
        domain, domain.choices().isEmpty() ? new Cells() : Cells.ofNames(domain.choices()));
  }

  private static Quantity other(String name, ProblemDescription problem) {
    if (problem.outputs().stream().anyMatch(output -> output.column().equals(name))) {
      return new Quantity.Output(name, new Cells());
    }
    return switch (name.replaceFirst("_+$", "")) {
      case ColumnNames.NUMBER -> new Quantity.Note(Topic.NUMBER, name, new Cells());
      case ColumnNames.VERSION -> new Quantity.Note(Topic.VERSION, name, Cells.ofNames(List.of()));
      case "violation" -> new Quantity.Note(Topic.VIOLATION, name, new Cells());
      case "failure" -> new Quantity.Note(Topic.FAILURE, name, Cells.ofNames(List.of()));
      case "folder" -> new Quantity.Note(Topic.FOLDER, name, Cells.ofNames(List.of()));
      default -> new Quantity.Output(name, new Cells());
    };
  }
}
