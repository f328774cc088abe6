package org.pisa4j.protocol;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.text.Syntax;

/**
 * One key of a selector or problem, declared once: parsing, validation and {@code list} all come
 * from it. Immutable.
 *
 * <p>A new parameter has no default. Give it one with {@link #orElse}, or say with {@link #unset}
 * what its absence means.
 *
 * @param <T> the type of its value
 */
public final class Parameter<T> {
  private final String key;
  private final Syntax<T> syntax;
  private final String meaning;
  private final @Nullable T fallback;
  private final String shownDefault;

  private Parameter(
      String key, Syntax<T> syntax, String meaning, @Nullable T fallback, String shownDefault) {
    this.key = key;
    this.syntax = syntax;
    this.meaning = meaning;
    this.fallback = fallback;
    this.shownDefault = shownDefault;
  }

  private static <T> Parameter<T> of(String key, Syntax<T> syntax, String meaning) {
    return new Parameter<>(key, syntax, meaning, null, "none");
  }

  /** A whole number, ends included. */
  public static Parameter<Integer> integer(String key, int least, int most, String meaning) {
    return of(key, new Syntax.Int(least, most), meaning);
  }

  /** A whole number that may pass two billion, ends included. */
  public static Parameter<Long> count(String key, long least, long most, String meaning) {
    return of(key, new Syntax.Whole(least, most), meaning);
  }

  /** Any 64-bit whole number. */
  public static Parameter<Long> seed(String key, long fallback, String meaning) {
    return count(key, Long.MIN_VALUE, Long.MAX_VALUE, meaning).orElse(fallback);
  }

  /** A finite number, ends included; an infinite end leaves that side open. */
  public static Parameter<Double> real(String key, double least, double most, String meaning) {
    return of(key, new Syntax.Real(least, most, false), meaning);
  }

  /** A finite number above 0, up to {@code most}. */
  public static Parameter<Double> positive(String key, double most, String meaning) {
    return of(key, new Syntax.Real(0, most, true), meaning);
  }

  /** 1, true, yes or on; or 0, false, no or off. */
  public static Parameter<Boolean> flag(String key, String meaning) {
    return of(key, new Syntax.Flag(), meaning);
  }

  /** One of some words, typed in any letter case and returned as declared. */
  public static Parameter<String> choice(String key, List<String> words, String meaning) {
    return of(key, new Syntax.Choice(List.copyOf(words)), meaning);
  }

  /** Any text of one line. */
  public static Parameter<String> text(String key, String meaning) {
    return of(key, new Syntax.Text(), meaning);
  }

  /** A file's name. A study resolves it against the study file. */
  public static Parameter<Path> file(String key, String meaning) {
    return of(key, new Syntax.File(), meaning);
  }

  /** Finite numbers, separated by commas or blanks. */
  public static Parameter<List<Double>> numbers(String key, String meaning) {
    return of(key, new Syntax.Vector(false), meaning);
  }

  /**
   * A point in objective space. A selector always gets wire values: {@code solve} and {@code study}
   * convert from the user's units and sense.
   */
  public static Parameter<List<Double>> objectivePoint(String key, String meaning) {
    return of(key, new Syntax.Vector(true), meaning);
  }

  /** This parameter with a default. */
  public Parameter<T> orElse(T value) {
    return new Parameter<>(key, syntax, meaning, value, syntax.format(value));
  }

  /** This parameter with no default value, and words for what applies instead, such as "1/n". */
  public Parameter<T> unset(String instead) {
    return new Parameter<>(key, syntax, meaning, null, instead);
  }

  /** Its key as documented. Users may type it in any letter case. */
  public String key() {
    return key;
  }

  /** What it means, in a few words. */
  public String meaning() {
    return meaning;
  }

  /** Its type and range in words, such as "a whole number from 1 to 10". */
  public String expected() {
    return syntax.expected();
  }

  /** Its default as {@code list} shows it. */
  public String shownDefault() {
    return shownDefault;
  }

  /** Whether it was made by {@link #objectivePoint}. */
  public boolean isObjectivePoint() {
    return syntax instanceof Syntax.Vector vector && vector.objectives();
  }

  /** Whether it was made by {@link #file}. */
  public boolean isFile() {
    return syntax instanceof Syntax.File;
  }

  Optional<T> fallback() {
    return Optional.ofNullable(fallback);
  }

  Syntax<T> syntax() {
    return syntax;
  }
}
