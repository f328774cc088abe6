package org.pisa4j.internal.variators.formulas;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pisa4j.internal.text.Spelling;
import org.pisa4j.problem.Domain;

/**
 * A line or word in which {@code {{name}}} and {@code {{name:%8.3f}}} stand for a design's values.
 */
public final class Placeholders {
  private static final Pattern ANY = Pattern.compile("\\{\\{(?!\\{)([^{}]*+)(}})?");

  private static final Pattern DELIMITER = Pattern.compile("[=,:(] *$");

  private final List<Function<double[], String>> parts = new ArrayList<>();
  private final List<DesignNames.Reference> references = new ArrayList<>();
  private final List<NumberStyle> styles = new ArrayList<>();

  /** The placeholders that follow a delimiter, and so do not depend on their columns. */
  private final BitSet delimited = new BitSet();

  private Placeholders() {}

  public static boolean mayHold(String text) {
    return text.contains("{{");
  }

  /**
   * Checks all names and formats.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  public static Placeholders parse(String text, DesignNames names) {
    Placeholders parsed = new Placeholders();
    int end = 0;
    for (Matcher found = ANY.matcher(text); found.find(); ) {
      if (found.group(2) != null) {
        parsed.addText(text.substring(end, found.start()));
        int field = parsed.references.size();
        parsed.add(found.group(1), names);
        parsed.delimited.set(field, DELIMITER.matcher(text.substring(end, found.start())).find());
        end = found.end();
      } else if (names.find(found.group(1).split("[:,;]", 2)[0].strip()).isPresent()) {
        // Other braces, as in {{1, 2}, {3, 4}}, are the deck's own.
        throw new IllegalArgumentException(
            "the placeholder " + Spelling.quote(found.group().strip()) + " must end with }}");
      }
    }
    parsed.addText(text.substring(end));
    return parsed;
  }

  private void addText(String text) {
    parts.add(design -> text);
  }

  private void add(String inner, DesignNames names) {
    if (inner.isEmpty()) {
      addText("{{");
      return;
    }
    int colon = names.find(inner.strip()).isPresent() ? -1 : inner.lastIndexOf(':');
    String name = (colon < 0 ? inner : inner.substring(0, colon)).strip();
    DesignNames.Reference reference =
        names
            .find(name)
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        Spelling.unknown("placeholder", name, names.names())));
    NumberStyle style = NumberStyle.parse(colon < 0 ? "%s" : inner.substring(colon + 1).strip());
    references.add(reference);
    styles.add(style);
    parts.add(writer(reference, style));
  }

  private static Function<double[], String> writer(
      DesignNames.Reference reference, NumberStyle style) {
    return reference.texts().isEmpty() ? number(reference, style) : choice(reference, style);
  }

  private static Function<double[], String> number(
      DesignNames.Reference reference, NumberStyle style) {
    int v = reference.variable();
    return style.isText()
        ? design -> style.pad(NumberStyle.usual(design[v], reference.whole()))
        : design -> style.write(design[v]);
  }

  /** Whether all its values are whole numbers, and so are written with no decimal point. */
  public static boolean isWhole(Domain domain) {
    DoubleStream numbers =
        domain.step().isPresent()
            ? DoubleStream.of(domain.variable().lower(), domain.step().getAsDouble())
            : domain.values().stream().mapToDouble(Double::doubleValue);
    return domain.variable().integer()
        || (domain.size() > 0
            && numbers.allMatch(number -> number == Math.rint(number) && Math.abs(number) < 1e15));
  }

  private static Function<double[], String> choice(
      DesignNames.Reference reference, NumberStyle style) {
    Optional<double[]> numbers = reference.numbers();
    List<String> texts = new ArrayList<>();
    for (int i = 0; i < reference.texts().size(); i++) {
      String text = reference.typed().get(i);
      if (style.isText()) {
        boolean tooLong = numbers.isPresent() && text.length() > NumberStyle.LONGEST;
        texts.add(
            style.pad(tooLong ? NumberStyle.usual(numbers.get()[i], !text.contains(".")) : text));
      } else if (numbers.isPresent()) {
        texts.add(style.write(numbers.get()[i]));
      } else {
        throw new IllegalArgumentException(
            Spelling.quote(reference.name())
                + " is text, so its format must be such as %10s or %-10s");
      }
    }
    return design -> texts.get((int) design[reference.variable()]);
  }

  /** What its placeholders name. */
  public List<DesignNames.Reference> references() {
    return Collections.unmodifiableList(references);
  }

  /** A sentence for each placeholder whose format would change the design. */
  public List<String> coarseFormats() {
    List<String> found = new ArrayList<>();
    for (int i = 0; i < references.size(); i++) {
      DesignNames.Reference reference = references.get(i);
      Rounding.example(reference, styles.get(i))
          .ifPresent(
              example ->
                  found.add(
                      "the format of "
                          + Spelling.quote(reference.name())
                          + " writes "
                          + example
                          + ", so the simulator gets other values than the tables show;"
                          + " give it more digits, or use %e"));
    }
    return found;
  }

  /**
   * For a deck, where a value that outgrows its field shifts the columns after it.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  public void requireFit() {
    for (int i = 0; i < references.size(); i++) {
      DesignNames.Reference reference = references.get(i);
      NumberStyle style = styles.get(i);
      String text = style.isField() && !delimited.get(i) ? tooWide(reference, style) : "";
      if (!text.isEmpty()) {
        boolean fits =
            style.conversion() != 'd'
                && (reference.texts().isEmpty() || reference.numbers().isPresent())
                && tooWide(reference, NumberStyle.fit(style.width())).isEmpty();
        throw new IllegalArgumentException(
            Spelling.quote(reference.name())
                + " can be "
                + Spelling.quote(text)
                + ", which is wider than its field of "
                + style.width()
                + "; "
                + (fits
                    ? "write {{"
                        + reference.name()
                        + ":fit"
                        + style.width()
                        + "}} for as many digits as fit"
                    : "widen the field")
                + ", or give no width if columns do not matter");
      }
    }
  }

  /** "" if all its values fit. */
  private static String tooWide(DesignNames.Reference reference, NumberStyle style) {
    Function<double[], String> writer = writer(reference, style);
    double[] design = new double[reference.variable() + 1];
    DoubleStream values =
        reference.texts().isEmpty()
            ? Rounding.longest(reference.domain())
            : IntStream.range(0, reference.texts().size()).asDoubleStream();
    for (double value : values.toArray()) {
      design[reference.variable()] = value;
      String text = writer.apply(design);
      if (text.length() > style.width()) {
        return text;
      }
    }
    return "";
  }

  /** What is put in is never read for placeholders again. */
  public String fill(double[] design) {
    return parts.stream().map(part -> part.apply(design)).collect(Collectors.joining());
  }
}
