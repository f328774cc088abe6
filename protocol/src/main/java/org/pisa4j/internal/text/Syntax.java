package org.pisa4j.internal.text;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** How one type of value is read, written and described. */
public sealed interface Syntax<T> {
  /** The value, or null if the text is not one. */
  @Nullable T parse(String text);

  String expected();

  /** What was expected, with a hint that fits the text that was refused. */
  default String expectedInstead(String refused) {
    return expected();
  }

  default String format(T value) {
    return String.valueOf(value);
  }

  record Whole(long least, long most) implements Syntax<Long> {
    @Override
    public @Nullable Long parse(String text) {
      OptionalLong value = Numbers.parseWhole(text);
      return value.isPresent() && value.getAsLong() >= least && value.getAsLong() <= most
          ? value.getAsLong()
          : null;
    }

    @Override
    public String expected() {
      if (most == Long.MAX_VALUE) {
        return least == Long.MIN_VALUE ? "a whole number" : "a whole number of at least " + least;
      }
      return "a whole number from " + least + " to " + most;
    }
  }

  record Int(int least, int most) implements Syntax<Integer> {
    @Override
    public @Nullable Integer parse(String text) {
      Long value = new Whole(least, most).parse(text);
      return value == null ? null : value.intValue();
    }

    @Override
    public String expected() {
      return new Whole(least, most).expected();
    }
  }

  record Real(double least, double most, boolean aboveLeast) implements Syntax<Double> {
    @Override
    public @Nullable Double parse(String text) {
      OptionalDouble parsed = Numbers.parseFinite(text);
      if (parsed.isEmpty()) {
        return null;
      }
      double value = parsed.getAsDouble();
      return (aboveLeast ? value > least : value >= least) && value <= most ? value : null;
    }

    @Override
    public String expected() {
      String low = Numbers.plain(least);
      String high = Numbers.plain(most);
      if (aboveLeast) {
        return "a number above " + low + (Double.isFinite(most) ? " and at most " + high : "");
      }
      if (Double.isInfinite(most)) {
        return Double.isInfinite(least) ? "a number" : "a number of at least " + low;
      }
      return "a number from " + low + " to " + high;
    }

    @Override
    public String expectedInstead(String refused) {
      return expected() + (refused.contains(",") ? ", with a decimal point" : "");
    }

    @Override
    public String format(Double value) {
      return Numbers.plain(value);
    }
  }

  record Flag() implements Syntax<Boolean> {
    @Override
    public @Nullable Boolean parse(String text) {
      return switch (text.toLowerCase(Locale.ROOT)) {
        case "1", "true", "yes", "on" -> true;
        case "0", "false", "no", "off" -> false;
        default -> null;
      };
    }

    @Override
    public String expected() {
      return "true or false (1 or 0)";
    }
  }

  record Choice(List<String> words) implements Syntax<String> {
    @Override
    public @Nullable String parse(String text) {
      return words.stream().filter(text::equalsIgnoreCase).findFirst().orElse(null);
    }

    @Override
    public String expected() {
      return "one of " + String.join(", ", words);
    }

    @Override
    public String expectedInstead(String refused) {
      return expected()
          + Spelling.nearest(refused, words).map(w -> " (did you mean '" + w + "'?)").orElse("");
    }
  }

  record Text() implements Syntax<String> {
    @Override
    public @Nullable String parse(String text) {
      return text.isEmpty() || text.contains("\n") || text.contains("\r") ? null : text;
    }

    @Override
    public String expected() {
      return "a line of text";
    }
  }

  record File() implements Syntax<Path> {
    @Override
    public @Nullable Path parse(String text) {
      try {
        return new Text().parse(text) == null ? null : Path.of(text);
      } catch (InvalidPathException e) {
        return null;
      }
    }

    @Override
    public String expected() {
      return "a file name";
    }
  }

  record Vector(boolean objectives) implements Syntax<List<Double>> {
    @Override
    public @Nullable List<Double> parse(String text) {
      // "0,5 0,5" could be two numbers or four, so commas and bare blanks do not mix.
      String separator = text.contains(",") ? "," : "[ \t]+";
      List<Double> values = new ArrayList<>();
      for (String word : text.split(separator, -1)) {
        OptionalDouble value = Numbers.parseFinite(word.strip());
        if (value.isEmpty()) {
          return null;
        }
        values.add(value.getAsDouble());
      }
      return List.copyOf(values);
    }

    @Override
    public String expected() {
      return objectives ? "one number per objective, as in 0.5,1,30" : "numbers, as in 0.5,1,30";
    }

    @Override
    public String format(List<Double> values) {
      return String.join(",", values.stream().map(Numbers::plain).toList());
    }
  }
}
