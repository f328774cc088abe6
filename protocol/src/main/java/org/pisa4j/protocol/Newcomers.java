package org.pisa4j.protocol;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A variator's turn: {@code ini} or {@code var}, with {@code gen} if there is one.
 *
 * @param individuals at least one: the offspring of the parents, then the asked points in order.
 *     The last turn of an extended run may be cut short.
 * @param offer null in plain PISA
 */
public record Newcomers(List<Individual> individuals, @Nullable Offer offer) {
  /** Copies the list. */
  public Newcomers {
    individuals = List.copyOf(individuals);
    if (individuals.isEmpty()) {
      throw new IllegalArgumentException("a turn holds at least one individual");
    }
  }

  /** A turn of plain PISA. */
  public Newcomers(List<Individual> individuals) {
    this(individuals, null);
  }
}
