package org.pisa4j.internal.details;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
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
  private record Access(
      Function<Offer, Optional<Details>> reader, BiFunction<Offer, Details, Offer> copier) {}

  private static volatile @Nullable Access access;

  /** For {@link Offer} alone, which calls it before it has any instance. */
  public static void grant(
      Function<Offer, Optional<Details>> reader, BiFunction<Offer, Details, Offer> copier) {
    access = new Access(reader, copier);
  }

  /** Null where the variator tells no more than version 1 does. */
  public static @Nullable Details of(@Nullable Offer offer) {
    return offer == null ? null : Objects.requireNonNull(access).reader().apply(offer).orElse(null);
  }

  /** The same offer, with these details if there are any. */
  public static Offer attach(Offer offer, @Nullable Details details) {
    return details == null ? offer : Objects.requireNonNull(access).copier().apply(offer, details);
  }
}
