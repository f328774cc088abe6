package org.pisa4j.protocol;

/** What a variator that speaks the extension tells about the run: {@code gen}'s head. Immutable. */
public class Offer {

  private final long budget;
  private final long used;
  private final double[] lower;
  private final double[] upper;

  /** The bounds are copied; they are empty once the selector has declined the genes. */
  public Offer(long budget, long used, double[] lower, double[] upper) {

    if (lower.length != upper.length) {
      throw new IllegalArgumentException("lower and upper bounds must be equally many");
    }
    this.budget = budget;
    this.used = used;
    this.lower = lower.clone();
    this.upper = upper.clone();
  }

  /** Evaluations in the whole run. */
  public final long budget() {
    return budget;
  }

  /** Evaluations so far, those of the newcomers that come with this offer included. */
  public final long used() {
    return used;
  }

  /** The length of a decision vector, or 0 where none are sent. */
  public final int variables() {
    return lower.length;
  }

  /** A copy of the variables' lower bounds. */
  public final double[] lower() {
    return lower.clone();
  }

  /** A copy of the variables' upper bounds. One may equal its lower bound. */
  public final double[] upper() {
    return upper.clone();
  }
}
