package org.pisa4j.internal.details;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pisa4j.protocol.Offer;

/**
 * What a variator knows of a turn beyond its {@link Offer}: the {@code det} file. The arrays are
 * never changed.
 *
 * @param expensive whether an evaluation costs more than a surrogate's proposal
 * @param wanted designs that the variator would like to be asked for; 0 leaves it to the selector
 * @param kinds one for each variable
 * @param outputs for each newcomer its true wire objectives, also where it is infeasible, and then
 *     its constraints, which hold up to 0. A failed design has none.
 * @param pending designs that are being evaluated
 * @param points for each newcomer, how many points the selector had asked for before the one that
 *     it was made from, or -1; none where the newcomers come in the order asked
 */
public record Details(
    boolean expensive,
    int wanted,
    List<VariableKind> kinds,
    List<double[]> outputs,
    List<double[]> pending,
    List<Long> points) {

  /** Carries them past {@link Offer}'s public methods, which may name nothing internal. */
  private static final class DetailedOffer extends Offer {
    private final Details details;

    DetailedOffer(Offer offer, Details details) {
      super(offer.budget(), offer.used(), offer.lower(), offer.upper());
      this.details = details;
    }
  }

  /** Null where the variator tells no more than version 1 does. */
  public static @Nullable Details of(@Nullable Offer offer) {
    return offer instanceof DetailedOffer detailed ? detailed.details : null;
  }

  /** The same offer, with these details if there are any. */
  public static Offer attach(Offer offer, @Nullable Details details) {
    return details == null ? offer : new DetailedOffer(offer, details);
  }
}
