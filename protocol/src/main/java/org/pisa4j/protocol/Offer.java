package org.pisa4j.protocol;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.details.Details;

/** What a variator that speaks the extension tells about the run: {@code gen}'s head. Immutable. */
public final class Offer {
  static {
    Details.grant(
        offer -> Optional.ofNullable(offer.details),
        (offer, details) -> new Offer(offer.budget, offer.used, offer.lower, offer.upper, details));
  }

  private final long budget;
  private final long used;
  private final double[] lower;
  private final double[] upper;
  private final @Nullable Details details;

  /** The bounds are copied; they are empty once the selector has declined the genes. */
  public Offer(long budget, long used, double[] lower, double[] upper) {
    this(budget, used, lower, upper, null);
  }

  private Offer(long budget, long used, double[] lower, double[] upper, @Nullable Details details) {
    if (lower.length != upper.length) {
      throw new IllegalArgumentException("lower and upper bounds must be equally many");
    }
    this.budget = budget;
    this.used = used;
    this.lower = lower.clone();
    this.upper = upper.clone();
    this.details = details;
  }

  /** Evaluations in the whole run. */
  public long budget() {
    return budget;
  }

  /** Evaluations so far, those of the newcomers that come with this offer included. */
  public long used() {
    return used;
  }

  /** The length of a decision vector, or 0 where none are sent. */
  public int variables() {
    return lower.length;
  }

  /** A copy of the variables' lower bounds. */
  public double[] lower() {
    return lower.clone();
  }

  /** A copy of the variables' upper bounds. One may equal its lower bound. */
  public double[] upper() {
    return upper.clone();
  }
}
