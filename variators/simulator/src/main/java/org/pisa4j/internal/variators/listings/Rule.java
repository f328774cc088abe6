package org.pisa4j.internal.variators.listings;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** How one number is found in a listing. Immutable. */
public final class Rule {
  private final String text;

  /** Null for a key of JSON, which is not read by lines. */
  private final @Nullable Supplier<Search> search;

  private final String key;

  private Rule(String text, @Nullable Supplier<Search> search, String key) {
    this.text = text;
    this.search = search;
    this.key = key;
  }

  public static Rule after(String text) {
    Marker marker = new Marker(text);
    return new Rule("after " + quoted(text), () -> new NumberSearch(marker), "");
  }

  /** The column counts from 1. With no {@code over}, only the block's first line is read. */
  public static Rule block(String after, int column, @Nullable Over over) {
    Marker marker = new Marker(after);
    return new Rule(
        "after "
            + quoted(after)
            + " column "
            + column
            + (over == null ? "" : " over " + over.word()),
        () -> new BlockSearch(marker, column, over),
        "");
  }

  /** {@code after} may be "". */
  public static Rule table(String after, String column, Over over) {
    Marker marker = after.isEmpty() ? null : new Marker(after);
    return new Rule(
        (after.isEmpty() ? "" : "after " + quoted(after) + " ")
            + "column "
            + quoted(column)
            + " over "
            + over.word(),
        () -> new TableSearch(column, over, marker),
        "");
  }

  public static Rule key(String key) {
    return new Rule("key " + quoted(key), null, key);
  }

  /** Throws an {@link IllegalArgumentException} that says what is wrong with it. */
  public static Rule pattern(String pattern) {
    return new Rule("pattern " + quoted(pattern), PatternSearch.compile(pattern), "");
  }

  /** Finds the first line that holds some text, and no number. */
  public static Rule holding(String text) {
    Marker marker = new Marker(text);
    return new Rule("holding " + quoted(text), () -> new TextSearch(marker), "");
  }

  private static String quoted(String text) {
    return '"' + text.replace("\"", "\"\"") + '"';
  }

  /** Applies several rules to a file. All but those for JSON share one pass. */
  public static List<Reading> read(Path file, List<Rule> rules) throws IOException {
    Map<Integer, Search> searches = new TreeMap<>();
    for (int i = 0; i < rules.size(); i++) {
      Supplier<Search> search = rules.get(i).search;
      if (search != null) {
        searches.put(i, search.get());
      }
    }
    if (!searches.isEmpty()) {
      Lines.read(file, List.copyOf(searches.values()));
    }
    List<Reading> readings = new ArrayList<>();
    for (int i = 0; i < rules.size(); i++) {
      Search search = searches.get(i);
      readings.add(search == null ? JsonKey.read(file, rules.get(i).key) : search.result());
    }
    return readings;
  }

  /** One line. Journals store it, so its wording is part of that format. */
  @Override
  public String toString() {
    return text;
  }
}
