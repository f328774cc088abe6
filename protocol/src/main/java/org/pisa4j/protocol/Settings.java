package org.pisa4j.protocol;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.pisa4j.internal.text.Spelling;

/**
 * The values that a user gave, each with where it came from, so that a message can point there.
 * Keys match in any letter case. Immutable.
 */
public final class Settings {
  /** No values: every parameter has its default. */
  public static final Settings NONE = new Settings(Map.of());

  /**
   * One value as typed.
   *
   * @param key the key as typed
   * @param text the value as typed
   * @param origin where it stands, such as {@code run.txt:4} or {@code --set}; may be empty
   */
  public record Entry(String key, String text, String origin) {}

  private final Map<String, Entry> entries;

  private Settings(Map<String, Entry> entries) {
    this.entries = entries;
  }

  /** Values given in code, written as in a parameter file. */
  public static Settings of(Map<String, String> values) {
    Settings settings = NONE;
    for (Map.Entry<String, String> value : new TreeMap<>(values).entrySet()) {
      settings = settings.with(value.getKey(), value.getValue(), "");
    }
    return settings;
  }

  /** These settings with one value added or replaced. */
  public Settings with(String key, String text, String origin) {
    Map<String, Entry> more = new LinkedHashMap<>(entries);
    more.put(fold(key), new Entry(key, text, origin));
    return new Settings(more);
  }

  /** The given values, in the order given. */
  public List<Entry> entries() {
    return List.copyOf(entries.values());
  }

  /** Whether the user gave this parameter. */
  public boolean has(Parameter<?> parameter) {
    return entries.containsKey(fold(parameter.key()));
  }

  /**
   * The given value, or else the default, or else nothing.
   *
   * @throws BadInputException if the given text is no such value
   */
  public <T> Optional<T> find(Parameter<T> parameter) {
    Entry entry = entries.get(fold(parameter.key()));
    if (entry == null) {
      return parameter.fallback();
    }
    T value = parameter.syntax().parse(entry.text().strip());
    if (value == null) {
      throw invalid(parameter, "must be " + parameter.syntax().expectedInstead(entry.text()));
    }
    return Optional.of(value);
  }

  /**
   * The given value, or else the default.
   *
   * @throws BadInputException if there is neither, or the given text is no such value
   */
  public <T> T get(Parameter<T> parameter) {
    Optional<T> value = find(parameter);
    if (value.isEmpty()) {
      throw invalid(parameter, "is required, and must be " + parameter.expected());
    }
    return value.get();
  }

  /** The value of {@link #find} in one fixed spelling, which reads back as the same value. */
  public <T> Optional<String> canonical(Parameter<T> parameter) {
    return find(parameter).map(parameter.syntax()::format);
  }

  /**
   * An error about a parameter that says where it was set and quotes it.
   *
   * @param complaint follows the key, as in "must be even"
   */
  public BadInputException invalid(Parameter<?> parameter, String complaint) {
    Entry entry = entries.get(fold(parameter.key()));
    String message = "'" + parameter.key() + "' " + complaint;
    return new BadInputException(
        entry == null ? message : place(entry) + message + ", got " + Spelling.quote(entry.text()));
  }

  /**
   * Checks that every given key is declared and every value is valid.
   *
   * @throws BadInputException for the first fault, offering the nearest key for an unknown one
   */
  public void check(Collection<? extends Parameter<?>> declared) {
    Map<String, Parameter<?>> known = new LinkedHashMap<>();
    List<String> keys = new ArrayList<>();
    for (Parameter<?> parameter : declared) {
      known.put(fold(parameter.key()), parameter);
      keys.add(parameter.key());
    }
    for (Entry entry : entries.values()) {
      Parameter<?> parameter = known.get(fold(entry.key()));
      if (parameter == null) {
        throw new BadInputException(place(entry) + Spelling.unknown("key", entry.key(), keys));
      }
      find(parameter);
    }
  }

  private static String place(Entry entry) {
    return entry.origin().isEmpty() ? "" : entry.origin() + ": ";
  }

  private static String fold(String key) {
    return key.toLowerCase(Locale.ROOT);
  }
}
