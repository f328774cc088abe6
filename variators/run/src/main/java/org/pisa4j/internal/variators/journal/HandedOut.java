package org.pisa4j.internal.variators.journal;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.details.Crediting;

/** A design that {@code ask} has given out, with the operator that proposed it. */
@SuppressWarnings("ArrayRecordComponent")
public record HandedOut(int number, double[] design, Crediting.Origin origin) {
  HandedOut of(int itsNumber, double[] itsDesign) {
    return new HandedOut(itsNumber, itsDesign, origin);
  }

  List<String> fields() {
    return List.of(Call.text(design), "" + number, "" + origin.turn(), origin.operator());
  }

  /** Null if the fields are not those of one. Format 2 had only the first. */
  static @Nullable HandedOut parse(List<String> fields) {
    double[] design = fields.size() == 1 || fields.size() == 4 ? Call.numbers(fields.get(0)) : null;
    if (design == null || fields.size() == 1) {
      return design == null ? null : new HandedOut(0, design, Crediting.Origin.NONE);
    }
    long number = Call.whole(fields.get(1));
    long turn = Call.whole(fields.get(2));
    return DesignNumbers.isNumber(number) && turn >= 0
        ? new HandedOut((int) number, design, new Crediting.Origin(turn, fields.get(3)))
        : null;
  }
}
