package org.pisa4j.internal.parameters;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.pisa4j.internal.io.TextFiles;
import org.pisa4j.internal.text.Limits;
import org.pisa4j.internal.text.Spelling;
import org.pisa4j.protocol.BadInputException;
import org.pisa4j.protocol.Settings;

/** A PISA parameter file: a key and its value on each line, in any order. */
public final class ParameterFile {
  private static final int MOST_KEYS = 1000;

  private ParameterFile() {}

  public static Settings read(Path file) {
    return parse(file, TextFiles.read(file, Limits.SETTINGS_BYTES));
  }

  /** Parses decoded text; the file is only named in messages. */
  public static Settings parse(Path file, String text) {
    Settings settings = Settings.NONE;
    Map<String, Integer> lineOfKey = new HashMap<>();
    int number = 0;
    for (String raw : text.split("\n", -1)) {
      number++;
      String line = raw.strip();
      if (line.isEmpty() || isComment(line, 0)) {
        continue;
      }
      int end = 0;
      while (end < line.length() && " \t=:".indexOf(line.charAt(end)) < 0) {
        end++;
      }
      String key = line.substring(0, end);
      String value = value(line.substring(end).strip());
      if (key.isEmpty() || value.isEmpty()) {
        throw BadInputException.at(
            file, number, "expected a key and its value, got " + Spelling.quote(line));
      }
      Integer earlier = lineOfKey.putIfAbsent(key.toLowerCase(Locale.ROOT), number);
      if (lineOfKey.size() > MOST_KEYS) {
        throw BadInputException.at(file, number, "more keys than the limit of " + MOST_KEYS);
      } else if (earlier == null) {
        settings = settings.with(key, value, file + ":" + number);
      } else if (!key.equals("seed") || !follows(text, earlier, number)) {
        throw BadInputException.at(
            file, number, Spelling.quote(key) + " is given twice; first on line " + earlier);
      }
    }
    return settings;
  }

  /** ETH's monitor turns the blank lines after a seed line into more seed lines. */
  private static boolean follows(String text, int first, int line) {
    String[] lines = text.split("\n", line + 1);
    for (int i = first; i < line; i++) {
      if (!lines[i].startsWith("seed ") || line - first > MOST_KEYS) {
        return false;
      }
    }
    return true;
  }

  static boolean isComment(String line, int at) {
    return line.startsWith("#", at)
        || line.startsWith("//", at)
        || line.startsWith(";", at)
        || (at == 0 && line.startsWith("%"));
  }

  /** What follows a key, without its separator, quotes or comment. */
  private static String value(String rest) {
    String text = rest.startsWith("=") || rest.startsWith(":") ? rest.substring(1).strip() : rest;
    if (text.startsWith("\"")) {
      int close = text.indexOf('"', 1);
      while (close > 0 && text.startsWith("\"\"", close)) {
        close = text.indexOf('"', close + 2);
      }
      if (close > 0 && withoutComment(text.substring(close + 1).strip()).isEmpty()) {
        return text.substring(1, close).replace("\"\"", "\"");
      }
    }
    return withoutComment(text);
  }

  static String withoutComment(String text) {
    for (int i = 0; i < text.length(); i++) {
      if ((i == 0 || text.charAt(i - 1) <= ' ') && isComment(text, i)) {
        return text.substring(0, i).strip();
      }
    }
    return text;
  }

  /** Text that reads back as these settings. */
  public static String format(Settings settings) {
    StringBuilder out = new StringBuilder();
    for (Settings.Entry entry : settings.entries()) {
      String text = entry.text().strip();
      boolean bare = value(text).equals(text);
      out.append(entry.key()).append(' ');
      out.append(bare ? text : '"' + text.replace("\"", "\"\"") + '"').append('\n');
    }
    return out.toString();
  }
}
