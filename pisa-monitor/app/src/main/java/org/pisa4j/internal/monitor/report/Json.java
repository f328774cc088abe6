package org.pisa4j.internal.monitor.report;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.Collection;
import java.util.StringJoiner;
import java.util.function.Function;
import org.pisa4j.internal.text.Numbers;

/**
 * A JSON value that is safe inside a script element. Every {@code solve} writes a report, and an
 * ObjectMapper takes longer to start than a short run takes to finish.
 */
final class Json {
  private final StringJoiner parts;

  private Json(StringJoiner parts) {
    this.parts = parts;
  }

  static Json object() {
    return new Json(new StringJoiner(",", "{", "}"));
  }

  static Json nothing() {
    return new Json(new StringJoiner("").add("null"));
  }

  static Json text(String text) {
    String quoted = new String(JsonStringEncoder.getInstance().quoteAsString(text));
    return new Json(new StringJoiner("", "\"", "\"").add(quoted.replace("<", "\\u003c")));
  }

  static Json numbers(double... values) {
    StringJoiner items = array();
    for (double value : values) {
      items.add(number(value));
    }
    return new Json(items);
  }

  static <T> Json list(Collection<T> values, Function<T, Json> convert) {
    StringJoiner items = array();
    for (T value : values) {
      items.add(convert.apply(value).toString());
    }
    return new Json(items);
  }

  Json put(String key, Json value) {
    return member(key, value.toString());
  }

  Json put(String key, String value) {
    return put(key, text(value));
  }

  Json put(String key, double value) {
    return member(key, number(value));
  }

  Json put(String key, boolean value) {
    return member(key, Boolean.toString(value));
  }

  private Json member(String key, String value) {
    parts.add(text(key) + ":" + value);
    return this;
  }

  private static StringJoiner array() {
    return new StringJoiner(",", "[", "]");
  }

  /** JSON has no word for NaN or infinity, but a browser reads 1e999 as the latter. */
  private static String number(double value) {
    if (Double.isFinite(value)) {
      return Numbers.plain(value);
    }
    return Double.isNaN(value) ? "null" : value > 0 ? "1e999" : "-1e999";
  }

  @Override
  public String toString() {
    return parts.toString();
  }
}
