package org.pisa4j.tests.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** A table of figures. It prints as Markdown, and under {@code --csv=DIR} is also saved as CSV. */
public final class Table {
  private static Optional<Path> folder = Optional.empty();

  private final List<String> header;
  private final List<List<String>> rows = new ArrayList<>();

  public Table(List<String> header) {
    this.header = List.copyOf(header);
  }

  /** Makes the folder now, so that a bad path does not cost a whole benchmark. */
  static void saveAllIn(Path path) throws IOException {
    folder = Optional.of(Files.createDirectories(path));
  }

  public void row(List<String> cells) {
    rows.add(List.copyOf(cells));
  }

  /** Adds a row and prints it at once, for a table that takes long to fill. */
  public void printRow(List<String> cells) {
    row(cells);
    System.out.print(markdown(cells));
  }

  /** Prints the whole table, and saves it. */
  public void publish(String name) {
    System.out.println(this);
    save(name);
  }

  /** Replaces {@code NAME.csv}, if a folder was asked for. */
  public void save(String name) {
    if (folder.isPresent()) {
      String text = rows.stream().map(Table::csv).collect(Collectors.joining("", csv(header), ""));
      try {
        Files.writeString(folder.get().resolve(name + ".csv"), text);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  private static String csv(List<String> cells) {
    return cells.stream()
        .map(cell -> cell.replace("**", "").replace("`", ""))
        .map(cell -> cell.matches("[^,\"]*") ? cell : '"' + cell.replace("\"", "\"\"") + '"')
        .collect(Collectors.joining(",", "", "\n"));
  }

  private static String markdown(List<String> cells) {
    return "| " + String.join(" | ", cells) + " |\n";
  }

  @Override
  public String toString() {
    String top = markdown(header) + "|---".repeat(header.size()) + "|\n";
    return rows.stream().map(Table::markdown).collect(Collectors.joining("", top, ""));
  }
}
