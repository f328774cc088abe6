package org.pisa4j.internal.variators.journal;

import java.util.List;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.text.Numbers;

/**
 * One evaluation in a journal.
 *
 * @param values objectives, then constraints; none if it failed
 * @param cause why it failed, or ""
 */
@SuppressWarnings("ArrayRecordComponent")
public record Entry(double[] design, double[] values, String cause, String folder) {
  static final String EVALUATED = "ok";
  static final String FAILED = "failed";

  public boolean failed() {
    return values.length == 0;
  }

  List<String> fields() {
    return failed()
        ? List.of(FAILED, text(design), cause, folder)
        : List.of(EVALUATED, text(design), text(values), folder);
  }

  /** Null if the fields are not those of an evaluation. */
  static @Nullable Entry parse(List<String> fields) {
    double[] design = fields.size() == 4 ? numbers(fields.get(1)) : null;
    if (design == null) {
      return null;
    }
    if (fields.get(0).equals(FAILED)) {
      return new Entry(design, new double[0], fields.get(2), fields.get(3));
    }
    double[] values = numbers(fields.get(2));
    return values == null ? null : new Entry(design, values, "", fields.get(3));
  }

  private static String text(double[] numbers) {
    StringJoiner text = new StringJoiner(" ");
    for (double number : numbers) {
      text.add(Numbers.exact(number));
    }
    return text.toString();
  }

  private static double @Nullable [] numbers(String text) {
    String[] words = text.split(" ", -1);
    double[] numbers = new double[words.length];
    for (int i = 0; i < words.length; i++) {
      OptionalDouble number = Numbers.parseFinite(words[i]);
      if (number.isEmpty()) {
        return null;
      }
      numbers[i] = number.getAsDouble();
    }
    return numbers;
  }
}
