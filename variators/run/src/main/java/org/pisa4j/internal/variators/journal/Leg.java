package org.pisa4j.internal.variators.journal;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.text.Numbers;

/**
 * A stretch of a run with one set of settings.
 *
 * @param settings a digest of all that shapes it but the budget; "" where none were chosen. Format
 *     1 knew only the seed, the budget and the generations, with blanks between them.
 * @param spent the evaluations that count as made before it
 * @param size the designs that its result should hold; 0 where that is not known
 * @param region a digest of the reference point, or "" for the whole front
 */
public record Leg(Kind kind, String settings, long budget, long spent, int size, String region) {
  /** Stands for the leg before the first. */
  static final Leg NONE = new Leg(Kind.TOLD, "", 0, 0, 0, "");

  /** Journals store these names in lower case. */
  public enum Kind {
    /** Starts from its seed alone. */
    FIRST,
    /** Likewise, as another run that shares the journal. */
    SEPARATE,
    /** Starts from what the journal knew. */
    LATER,
    /** Its course depends on timing, or on a selector's state that is gone. */
    UNREPEATABLE,
    /** Gives the failures before it another try. */
    RETRY,
    /** Takes in results that were made elsewhere. */
    TOLD;

    String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public boolean startsFromSeed() {
    return kind == Kind.FIRST || kind == Kind.SEPARATE;
  }

  /** The same for legs that one command would make. */
  public String run() {
    return settings + " " + budget;
  }

  public boolean isOfFormatOne() {
    return settings.contains(" ");
  }

  /** A leg of another kind with the same settings. */
  public Leg next(Kind nextKind, long nowSpent) {
    return new Leg(nextKind, settings, budget, nowSpent, size, region);
  }

  /** Whether a result of this leg is also one for the next. */
  boolean hasAimOf(Leg next, int resultSize) {
    boolean fits = next.size == 0 || next.size >= (size == 0 ? resultSize : size);
    return fits && (size == 0 || next.region.equals(region));
  }

  List<String> fields() {
    return List.of(kind.word(), settings, "" + budget, "" + spent, "" + size, region);
  }

  /** Null if the fields are not those of a leg. */
  static @Nullable Leg parse(List<String> fields) {
    if (fields.size() != 6) {
      return null;
    }
    long[] numbers =
        fields.subList(2, 5).stream()
            .mapToLong(word -> Numbers.parseWhole(word).orElse(-1))
            .toArray();
    for (Kind kind : Kind.values()) {
      if (kind.word().equals(fields.get(0)) && Arrays.stream(numbers).allMatch(n -> n >= 0)) {
        return new Leg(
            kind, fields.get(1), numbers[0], numbers[1], (int) numbers[2], fields.get(5));
      }
    }
    return null;
  }
}
