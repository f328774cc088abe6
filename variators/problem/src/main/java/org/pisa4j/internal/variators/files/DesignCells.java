package org.pisa4j.internal.variators.files;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.pisa4j.internal.io.CsvText;
import org.pisa4j.internal.text.Numbers;
import org.pisa4j.internal.text.Spelling;
import org.pisa4j.problem.Domain;

/**
 * A design's variables as the cells of a table: numbers, and choices by name.
 *
 * @param choices for each variable, its choices by index; none for a number
 */
public record DesignCells(List<List<String>> choices) {
  public static DesignCells of(List<Domain> domains) {
    return new DesignCells(domains.stream().map(Domain::choices).toList());
  }

  public String text(int variable, double value) {
    List<String> names = choices.get(variable);
    return names.isEmpty() ? Numbers.plain(value) : names.get((int) value);
  }

  /** Adds the cells to a row, and returns it. */
  public CsvText add(CsvText row, double[] design) {
    for (int v = 0; v < design.length; v++) {
      if (choices.get(v).isEmpty()) {
        row.number(design[v]);
      } else {
        row.text(text(v, design[v]));
      }
    }
    return row;
  }

  /** The index of a choice, which a spreadsheet may have capitalised or taken for a number. */
  public OptionalDouble choice(int variable, String cell) {
    List<String> names = choices.get(variable);
    OptionalDouble number = Numbers.parseFinite(cell.replace(',', '.'));
    List<Predicate<String>> readings =
        List.of(
            cell::equals,
            name -> cell.equals("'" + name),
            name -> Spelling.composed(cell).equalsIgnoreCase(Spelling.composed(name)),
            name -> number.isPresent() && number.equals(Numbers.parseFinite(name)));
    for (Predicate<String> reading : readings) {
      List<String> found = names.stream().filter(reading).toList();
      if (found.size() == 1) {
        return OptionalDouble.of(names.indexOf(found.get(0)));
      }
    }
    return OptionalDouble.empty();
  }
}
