package org.pisa4j.internal.variators.files;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.io.Table;
import org.pisa4j.internal.io.TableReader;
import org.pisa4j.internal.text.Notices;
import org.pisa4j.internal.text.Numbers;
import org.pisa4j.internal.text.Spelling;
import org.pisa4j.internal.text.Units;
import org.pisa4j.problem.Domain;
import org.pisa4j.problem.Variable;

/** A column of a user's table that holds one variable or value, perhaps with its unit. */
public final class QuantityColumn {
  private static final String PERCENT = "%";

  private final Table table;
  private final int column;
  private final String name;
  private final String unit;

  /** Null for a value that is no variable. */
  private final @Nullable Domain domain;

  private int plainLine;
  private int percentLine;

  public QuantityColumn(Table table, int column, Domain domain) {
    this(table, column, domain.variable().name(), domain.variable().unit(), domain);
  }

  public QuantityColumn(
      Table table, int column, String name, String unit, @Nullable Domain domain) {
    this.table = table;
    this.column = column;
    this.name = name;
    this.unit = table.unit(column, name, unit);
    this.domain = domain;
  }

  /**
   * What a cell holds.
   *
   * @param rounding half a unit in the last digit that is written
   */
  public record Cell(double value, double rounding) {}

  /** Empty if the row has no such value. */
  public Optional<Cell> read(TableReader.Row row) {
    String cell = row.cell(column);
    if (domain != null && !domain.choices().isEmpty()) {
      return new DesignCells(List.of(domain.choices()))
          .choice(0, cell).stream().mapToObj(index -> new Cell(index, 0)).findAny();
    }
    String bare = Units.withoutUnit(cell, unit.isEmpty() ? PERCENT : unit);
    OptionalDouble number = table.number(bare, row);
    if (number.isEmpty()) {
      return Optional.empty();
    }
    boolean share = unit.isEmpty() && isShare(row, number.getAsDouble(), !bare.equals(cell));
    double value =
        (share
                ? BigDecimal.valueOf(number.getAsDouble()).movePointLeft(2).doubleValue()
                : number.getAsDouble())
            + 0.0;
    return Optional.of(new Cell(value, rounding(bare) / (share ? 100 : 1) + Math.ulp(value)));
  }

  /**
   * Where no unit is known, 28% may be 28 or 0.28. A variable's bounds must tell; any other value
   * is 28.
   */
  private boolean isShare(TableReader.Row row, double number, boolean percent) {
    plainLine = percent ? plainLine : row.line();
    percentLine = percent ? row.line() : percentLine;
    String remedy = "; give " + Spelling.quote(name) + " the unit '%', or write plain numbers";
    if (domain == null) {
      if (plainLine > 0 && percentLine > 0) {
        throw table.fault(
            percentLine,
            Spelling.quote(name) + " has a % here, and none on line " + plainLine + remedy);
      } else if (percent) {
        Notices.warn(
            table.file()
                + ": the % in "
                + Spelling.quote(name)
                + " is taken for its unit, so 28% is 28 and not 0.28");
      }
      return false;
    }
    Variable variable = domain.variable();
    boolean asWritten = variable.lower() <= number && number <= variable.upper();
    boolean asShare = variable.lower() <= number / 100 && number / 100 <= variable.upper();
    // Within bounds of 0 and 1, nobody means 0.5% as a half.
    boolean fraction = Math.max(-variable.lower(), variable.upper()) <= 1;
    if (percent && !fraction && number != 0 && asWritten == asShare) {
      throw table.fault(
          row.line(),
          Spelling.quote(row.cell(column))
              + " may be "
              + Numbers.plain(number)
              + " or a hundredth of that"
              + remedy);
    }
    return percent && (fraction || asShare);
  }

  private static double rounding(String cell) {
    try {
      BigDecimal written =
          new BigDecimal(cell.replace(',', '.').replace('\u2212', '-').replaceAll("[dD]", "E"));
      double half = written.ulp().doubleValue() / 2;
      // A plain 1 is rarely a rounded 1.4.
      return written.scale() == 0 && written.signum() != 0
          ? Math.min(half, 0.05 * written.abs().doubleValue())
          : half;
    } catch (NumberFormatException hexadecimal) {
      return 0;
    }
  }
}
