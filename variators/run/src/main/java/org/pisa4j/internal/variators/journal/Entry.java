package org.pisa4j.internal.variators.journal;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.text.Numbers;
import org.pisa4j.internal.variators.definition.ProblemFacts;

/**
 * One evaluation in a journal.
 *
 * @param values the objectives, constraints and outputs, by {@link ProblemFacts#columns}; none if
 *     it failed, and NaN for one that a told row lacked
 * @param cause why it failed, or ""
 * @param place how many evaluations the run had asked for before it; -1 in format 1
 * @param model what {@link Journal#model} was when it started
 * @param seconds how long it took; NaN where that is not known
 */
@SuppressWarnings("ArrayRecordComponent")
public record Entry(
    double[] design,
    double[] values,
    String cause,
    String folder,
    long place,
    int model,
    double seconds) {
  static final String EVALUATED = "ok";
  static final String FAILED = "failed";

  /** As format 1 has it. */
  public Entry(double[] design, double[] values, String cause, String folder) {
    this(design, values, cause, folder, -1, 0, Double.NaN);
  }

  public boolean failed() {
    return values.length == 0;
  }

  Entry withDesign(double[] other) {
    return new Entry(other, values, cause, folder, place, model, seconds);
  }

  List<String> fields() {
    return List.of(
        failed() ? FAILED : EVALUATED,
        text(design),
        failed() ? cause : text(values),
        folder,
        Long.toString(place),
        Integer.toString(model),
        Double.isNaN(seconds) ? "" : Numbers.plain(Math.rint(seconds * 1e3) / 1e3));
  }

  /** Null if the fields are not those of an evaluation. */
  static @Nullable Entry parse(List<String> fields) {
    double[] design = fields.size() == 4 || fields.size() == 7 ? numbers(fields.get(1)) : null;
    if (design == null) {
      return null;
    }
    boolean failed = fields.get(0).equals(FAILED);
    double[] values = failed ? new double[0] : numbers(fields.get(2));
    String cause = failed ? fields.get(2) : "";
    if (values == null) {
      return null;
    }
    if (fields.size() == 4) {
      return new Entry(design, values, cause, fields.get(3));
    }
    OptionalLong place = Numbers.parseWhole(fields.get(4));
    OptionalLong model = Numbers.parseWhole(fields.get(5));
    double seconds = Numbers.parseFinite(fields.get(6)).orElse(Double.NaN);
    return place.isEmpty() || model.isEmpty()
        ? null
        : new Entry(
            design,
            values,
            cause,
            fields.get(3),
            place.getAsLong(),
            (int) model.getAsLong(),
            seconds);
  }

  static String text(double[] numbers) {
    StringJoiner text = new StringJoiner(" ");
    for (double number : numbers) {
      text.add(Numbers.exact(number));
    }
    return text.toString();
  }

  static double @Nullable [] numbers(String text) {
    String[] words = text.split(" ", -1);
    double[] numbers = new double[words.length];
    for (int i = 0; i < words.length; i++) {
      OptionalDouble number = Numbers.parse(words[i]);
      if (number.isEmpty() || Double.isInfinite(number.getAsDouble())) {
        return null;
      }
      numbers[i] = number.getAsDouble();
    }
    return numbers;
  }
}
