package org.pisa4j.tests.bench;

import java.util.List;

/** A Markdown table. */
final class Table {
  private final StringBuilder text = new StringBuilder();

  Table(List<String> header) {
    row(header);
    text.append("|---".repeat(header.size())).append("|\n");
  }

  void row(List<String> cells) {
    text.append("| ").append(String.join(" | ", cells)).append(" |\n");
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
