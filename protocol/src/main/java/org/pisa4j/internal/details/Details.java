package org.pisa4j.internal.details;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pisa4j.protocol.Offer;

/**
 * What a variator knows of a turn beyond its {@link Offer}: the {@code det} file. The arrays are
 * never changed.
 *
 * @param slow whether an evaluation costs more than a surrogate's proposal
 * @param wanted designs that the variator would like to be asked for; 0 leaves it to the selector
 * @param kinds one for each variable
 * @param outputs for each newcomer its true wire objectives, also where it is infeasible, and then
 *     its constraints, which hold up to 0. A failed design has none.
 * @param pending designs that are being evaluated
 */
public record Details(
    boolean slow,
    int wanted,
    List<VariableKind> kinds,
    List<double[]> outputs,
    List<double[]> pending) {

  /** Reaches a field of {@link Offer}, whose public methods may name nothing internal. */
  public interface Access {
    @Nullable Details of(Offer offer);

    Offer with(Offer offer, @Nullable Details details);
  }

  private static volatile @Nullable Access access;

  /** For {@link Offer} alone, which calls it before it has any instance. */
  public static void grant(Access granted) {
    access = granted;
  }

  /** Null where the variator tells no more than version 1 does. */
  public static @Nullable Details of(@Nullable Offer offer) {
    return offer == null ? null : Objects.requireNonNull(access).of(offer);
  }

  /** The same offer with these details, or with none. */
  public static Offer attach(Offer offer, @Nullable Details details) {
    return Objects.requireNonNull(access).with(offer, details);
  }
}
