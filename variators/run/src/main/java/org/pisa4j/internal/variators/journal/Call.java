package org.pisa4j.internal.variators.journal;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.text.Numbers;
import org.pisa4j.internal.variators.values.Outcome;

/**
 * One call of the problem, as a journal stores it.
 *
 * @param number its design's, from 1; 0 in a record of format 1 or 2
 * @param conditions what tells it from the design's other calls; "" for the plain call
 * @param values the objectives, constraints and outputs, by {@link ProblemFacts#columns}; none if
 *     it failed or has not ended, and NaN for one that a told row lacked
 * @param failure null unless it failed
 * @param place how many evaluations the run had asked for before it; -1 in format 1
 * @param model what {@link Journal#model} was when it started
 * @param seconds how long it took; NaN where that is not known
 */
@SuppressWarnings("ArrayRecordComponent")
public record Call(
    long number,
    double[] design,
    String conditions,
    double[] values,
    Outcome.@Nullable Failed failure,
    String folder,
    long place,
    int model,
    double seconds) {
  static final String EVALUATED = "ok";
  static final String FAILED = "failed";

  /**
   * Formats 1 and 2 stored no kind of failure, and worded one that only lacks a value like this.
   */
  private static final Pattern FORMERLY_VALUELESS =
      Pattern.compile("the output '.*|'.*' is (NaN|-?Infinity)");

  /** A plain call that has just begun. */
  public static Call begun(long number, double[] design, long place, int model) {
    return new Call(number, design, "", new double[0], null, "", place, model, Double.NaN);
  }

  /** Another call of the same design. */
  public Call under(String others) {
    return new Call(number, design, others, values, failure, folder, place, model, seconds);
  }

  public Call ended(Outcome outcome, double took) {
    return outcome instanceof Outcome.Failed failed
        ? new Call(
            number, design, conditions, new double[0], failed, failed.folder(), place, model, took)
        : ended(((Outcome.Evaluated) outcome).values(), outcome.folder(), took);
  }

  /** With values that may have gaps. */
  public Call ended(double[] answered, String home, double took) {
    return new Call(
        number, design, conditions, answered, null, home, Math.max(0, place), model, took);
  }

  public boolean failed() {
    return failure != null;
  }

  /** Why it failed, or "". */
  public String cause() {
    return failure == null ? "" : failure.cause();
  }

  Call of(long itsNumber, double[] itsDesign) {
    return new Call(
        itsNumber, itsDesign, conditions, values, failure, folder, place, model, seconds);
  }

  List<String> fields() {
    return List.of(
        failed() ? FAILED : EVALUATED,
        text(design),
        failed() ? cause() : text(values),
        folder,
        Long.toString(place),
        Integer.toString(model),
        Double.isNaN(seconds) ? "" : Numbers.plain(Math.rint(seconds * 1e3) / 1e3),
        Long.toString(number),
        conditions,
        failure == null ? "" : failure.kind().name().toLowerCase(Locale.ROOT));
  }

  /**
   * Null if the fields are not those of a call. It has 4 in format 1, 7 in format 2, and now 10.
   */
  static @Nullable Call parse(List<String> fields) {
    int count = fields.size();
    double[] design = count == 4 || count == 7 || count == 10 ? numbers(fields.get(1)) : null;
    if (design == null) {
      return null;
    }
    boolean failed = fields.get(0).equals(FAILED);
    double[] values = failed ? new double[0] : numbers(fields.get(2));
    Outcome.Failed failure = failed ? failure(fields) : null;
    long place = count > 4 ? whole(fields.get(4)) : -1;
    long model = count > 4 ? whole(fields.get(5)) : 0;
    long number = count > 7 ? whole(fields.get(7)) : 0;
    if (values == null
        || (failed && failure == null)
        || (count > 4 && place < 0)
        || model < 0
        || (count > 7 && !DesignNumbers.isNumber(number))) {
      return null;
    }
    double seconds = count > 4 ? Numbers.parseFinite(fields.get(6)).orElse(Double.NaN) : Double.NaN;
    return new Call(
        number,
        design,
        count > 7 ? fields.get(8) : "",
        values,
        failure,
        fields.get(3),
        place,
        (int) model,
        seconds);
  }

  private static Outcome.@Nullable Failed failure(List<String> fields) {
    String cause = fields.get(2);
    String word =
        fields.size() > 7
            ? fields.get(9)
            : FORMERLY_VALUELESS.matcher(cause).matches() ? "valueless" : "unsolved";
    return Stream.of(Outcome.Failed.Kind.values())
        .filter(kind -> kind.name().equalsIgnoreCase(word))
        .map(kind -> new Outcome.Failed(kind, cause, fields.get(3), ""))
        .findFirst()
        .orElse(null);
  }

  /** Negative if the text is no count. */
  static long whole(String text) {
    return Numbers.parseWhole(text).orElse(-1);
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
