package org.pisa4j.internal.selectors.breeding;

import java.util.List;
import org.pisa4j.internal.selectors.base.Member;

/** A way to make a design from known ones. */
interface Operator {
  /** A new array, with allowed values. */
  double[] child(Mates mates);

  /** Takes in all of a turn's newcomers, whoever made them. */
  default void see(List<Member> newcomers) {}

  /** Hears, after {@link #see}, what one of its own children has gained, which is 0 or more. */
  default void learn(Member child, double gain) {}

  default boolean canBreed() {
    return true;
  }

  /** The share of a generation that it needs beyond what it earns. */
  default double reserved() {
    return 0;
  }
}
