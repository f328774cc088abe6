package org.pisa4j.internal.variators.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.io.TextFiles;
import org.pisa4j.internal.text.Limits;
import org.pisa4j.internal.text.Numbers;
import org.pisa4j.internal.text.Spelling;
import org.pisa4j.protocol.BadInputException;
import org.pisa4j.protocol.Settings;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/**
 * A table of a TOML file. Keys match in any letter case, and every fault names its file and line.
 * Plain values are read as {@link Settings}, so they are declared and checked like any parameter.
 */
public final class TomlSection {
  private static final Pattern PAIR =
      Pattern.compile("(?:\"(?:\\\\.|[^\"])*+\"|'[^']*+'|[^=])*+=\\s*+([-+.\\w]++)");

  private final Path file;
  private final List<String> source;
  private final TomlTable table;
  private final int line;

  private TomlSection(Path file, List<String> source, TomlTable table, int line) {
    this.source = source;
    this.file = file;
    this.table = table;
    this.line = line;
  }

  public static TomlSection read(Path file) {
    return parse(file, TextFiles.read(file, Limits.SETTINGS_BYTES));
  }

  /** Parses text; the file is only named in messages. */
  public static TomlSection parse(Path file, String text) {
    TomlParseResult result;
    try {
      result = Toml.parse(text);
    } catch (StackOverflowError e) {
      throw tooDeep(file);
    }
    if (result.hasErrors()) {
      TomlParseError error = result.errors().get(0);
      String fault = String.valueOf(error.getMessage());
      String hint =
          fault.contains("escape sequence")
              ? "; write a path with /, and other text with a backslash in 'single quotes'"
              : "";
      throw BadInputException.at(
          file, error.position().line(), "not valid TOML: " + cause(text, error) + hint);
    }
    checkDepth(file, result, 0);
    return new TomlSection(file, text.lines().toList(), result, 1);
  }

  /** Pasted text brings spaces, quotes and dashes that look like the plain ones. */
  private static String cause(String text, TomlParseError error) {
    String line = text.lines().skip(error.position().line() - 1L).findFirst().orElse("");
    int found = line.codePoints().skip(error.position().column() - 1L).findFirst().orElse(0);
    return found < 128 || Character.isLetter(found)
        ? String.valueOf(error.getMessage())
        : String.format(
            Locale.ROOT,
            "column %d holds the character U+%04X (%s); delete it, or type the plain one",
            error.position().column(),
            found,
            Character.getName(found));
  }

  private static void checkDepth(Path file, @Nullable Object value, int depth) {
    if (depth > Limits.NESTING) {
      throw tooDeep(file);
    }
    if (value instanceof TomlTable inner) {
      inner.entrySet().forEach(entry -> checkDepth(file, entry.getValue(), depth + 1));
    } else if (value instanceof TomlArray array) {
      array.toList().forEach(item -> checkDepth(file, item, depth + 1));
    }
  }

  private static BadInputException tooDeep(Path file) {
    return new BadInputException(file + ": nests deeper than the limit of " + Limits.NESTING);
  }

  public Path file() {
    return file;
  }

  /** The keys in the order of the file. */
  public List<String> keys() {
    List<String> keys = new ArrayList<>(table.keySet());
    keys.sort(Comparator.comparingInt(this::lineOf));
    return keys;
  }

  public boolean has(String key) {
    return spelling(key).isPresent();
  }

  /** Refuses any other key, offering the nearest. */
  public void allowOnly(Collection<String> known) {
    for (String key : keys()) {
      if (known.stream().noneMatch(key::equalsIgnoreCase)) {
        throw error(key, Spelling.unknown("key", key, known));
      }
    }
  }

  /**
   * The values as settings, an array being its items joined by commas.
   *
   * @param except keys that the caller reads in another way, such as tables
   */
  public Settings settings(String... except) {
    Settings settings = Settings.NONE;
    for (String key : keys()) {
      if (List.of(except).stream().noneMatch(key::equalsIgnoreCase)) {
        settings = settings.with(key, text(key, value(key)), file + ":" + lineOf(key));
      }
    }
    return settings;
  }

  private String text(String key, @Nullable Object value) {
    if (value instanceof TomlTable) {
      throw error(key, "expected a plain value for " + Spelling.quote(key) + ", got a table");
    }
    if (value instanceof TomlArray array) {
      StringJoiner items = new StringJoiner(",");
      array.toList().forEach(item -> items.add(text(key, item)));
      return items.toString();
    }
    return value instanceof Double number ? Numbers.plain(number) : String.valueOf(value);
  }

  public Optional<TomlSection> table(String key) {
    Object value = value(key);
    if (value == null) {
      return Optional.empty();
    }
    if (value instanceof TomlTable inner) {
      return Optional.of(new TomlSection(file, source, inner, lineOf(key)));
    }
    throw error(key, "'" + key + "' must be a table, as in [" + key + "]");
  }

  /** The tables of {@code [[key]]}; a single {@code [key]} counts as one. */
  public List<TomlSection> tables(String key) {
    if (!(value(key) instanceof TomlArray array)) {
      return table(key).stream().toList();
    }
    List<TomlSection> tables = new ArrayList<>();
    for (int i = 0; i < array.size(); i++) {
      if (!(array.get(i) instanceof TomlTable inner)) {
        throw error(key, "'" + key + "' must be tables, as in [[" + key + "]]");
      }
      TomlPosition position = array.inputPositionOf(i);
      tables.add(new TomlSection(file, source, inner, position == null ? line : position.line()));
    }
    return tables;
  }

  /** Whether the key has a whole number, typed with no quotes. */
  public boolean isWhole(String key) {
    return value(key) instanceof Long;
  }

  /** Whether the key has an array that starts with a table. */
  public boolean hasTables(String key) {
    return value(key) instanceof TomlArray array
        && !array.isEmpty()
        && array.get(0) instanceof TomlTable;
  }

  /** A value as text, with any blanks at its ends; "" if the key is absent. */
  public String string(String key) {
    Object value = value(key);
    if (value instanceof TomlArray) {
      throw error(key, "expected one value for " + Spelling.quote(key) + ", got an array");
    }
    return value == null ? "" : text(key, value);
  }

  /** As {@link #string}, but a real keeps its digits, less TOML's underscores: 2.10 stays 2.10. */
  public String typed(String key) {
    TomlPosition position = table.inputPositionOf(List.of(spelling(key).orElse(key)));
    if (position != null && value(key) instanceof Double) {
      Matcher pair = PAIR.matcher(sourceFrom(position));
      if (pair.lookingAt()) {
        return pair.group(1).replace("_", "");
      }
    }
    return string(key);
  }

  /** Whether the key has an array with a number that was typed with a point. */
  public boolean hasPoint(String key) {
    return value(key) instanceof TomlArray
        && strings(key).stream().anyMatch(item -> item.contains("."));
  }

  /** An array of numbers; empty if the key is absent. */
  public double[] numbers(String key) {
    Object value = value(key);
    List<Object> items =
        value instanceof TomlArray array ? array.toList() : Stream.ofNullable(value).toList();
    if (value != null
        && !(value instanceof TomlArray && items.stream().allMatch(Number.class::isInstance))) {
      throw error(key, "'" + key + "' must be an array of numbers, as in [20, 30, 45]");
    }
    return items.stream().mapToDouble(item -> ((Number) item).doubleValue()).toArray();
  }

  /** An array's items as text, an unquoted one as it was typed; empty if the key is absent. */
  public List<String> strings(String key) {
    Object value = value(key);
    if (value == null) {
      return List.of();
    }
    if (value instanceof TomlArray array) {
      return IntStream.range(0, array.size()).mapToObj(i -> typed(key, array, i)).toList();
    }
    throw error(key, "'" + key + "' must be an array, as in [\"first\", \"second\"]");
  }

  private String typed(String key, TomlArray array, int index) {
    Object item = array.get(index);
    TomlPosition position = array.inputPositionOf(index);
    if (item instanceof TomlArray) {
      throw error(
          key,
          "item "
              + (index + 1)
              + " of '"
              + key
              + "' is an array; expected plain items, as in [\"first\", \"second\"]");
    }
    if (item instanceof String || item instanceof TomlTable || position == null) {
      return text(key, item);
    }
    return sourceFrom(position).split("[,\\]#]", 2)[0].strip();
  }

  private String sourceFrom(TomlPosition position) {
    String typed = source.get(position.line() - 1);
    return typed.substring(typed.offsetByCodePoints(0, position.column() - 1));
  }

  /** A fault at a key's line, or at the table's own if the key is absent. */
  public BadInputException error(String key, String message) {
    return BadInputException.at(file, lineOf(key), message);
  }

  private @Nullable Object value(String key) {
    return spelling(key).map(typed -> table.get(List.of(typed))).orElse(null);
  }

  private Optional<String> spelling(String key) {
    List<String> typed = table.keySet().stream().filter(key::equalsIgnoreCase).toList();
    if (typed.size() > 1) {
      throw BadInputException.at(file, exactLine(typed.get(1)), "'" + key + "' is given twice");
    }
    return typed.stream().findFirst();
  }

  private int lineOf(String key) {
    return table.contains(List.of(key))
        ? exactLine(key)
        : spelling(key).map(this::exactLine).orElse(line);
  }

  private int exactLine(String typed) {
    TomlPosition position = table.inputPositionOf(List.of(typed));
    return position == null ? line : position.line();
  }
}
