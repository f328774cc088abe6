package org.pisa4j.internal.monitor.report.designs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.pisa4j.internal.io.CsvText;
import org.pisa4j.internal.text.Numbers;

/** One column of a table. It holds numbers until a cell is none, and names from then on. */
public final class Cells {
  private final List<String> names = new ArrayList<>();
  private final Map<String, Integer> places = new HashMap<>();
  private double[] values = new double[64];
  private int size;
  private boolean named;

  /** A column of names, though they may look like numbers. Those given come first. */
  static Cells ofNames(List<String> known) {
    Cells cells = new Cells();
    cells.named = true;
    known.forEach(cells::place);
    return cells;
  }

  void add(String cell) {
    if (cell.isEmpty()) {
      add(Double.NaN);
      return;
    }
    OptionalDouble number = named ? OptionalDouble.empty() : Numbers.parse(cell);
    if (number.isPresent()) {
      add(number.getAsDouble());
      return;
    }
    for (int row = 0; !named && row < size; row++) {
      values[row] = Double.isNaN(values[row]) ? Double.NaN : place(Numbers.plain(values[row]));
    }
    named = true;
    add(place(CsvText.unguard(cell)));
  }

  private void add(double value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, 2 * size);
    }
    values[size++] = value;
  }

  private int place(String name) {
    Integer place = places.putIfAbsent(name, names.size());
    if (place == null) {
      names.add(name);
    }
    return place == null ? names.size() - 1 : place;
  }

  public int size() {
    return size;
  }

  public boolean isNamed() {
    return named;
  }

  /** Empty for a column of numbers. */
  public List<String> names() {
    return names;
  }

  /** A number, or the place of a name among {@link #names}; NaN for an empty cell. */
  public double get(int row) {
    return values[row];
  }

  String text(int row) {
    if (Double.isNaN(values[row])) {
      return "";
    }
    return named ? names.get((int) values[row]) : Numbers.plain(values[row]);
  }
}
