package org.pisa4j.internal.variators.results;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a run's result follows from the selector's choice and from all that the run knows.
 *
 * @param size the designs that it should hold
 * @param repaired whether it may hold better designs than the selector chose; if not, and with no
 *     earlier leg, it is a published algorithm's own
 * @param filled whether its room goes to non-dominated designs that the selector dropped
 * @param regional whether only a part of the front is wanted, which only the selector can tell
 */
public record ResultRule(int size, boolean repaired, boolean filled, boolean regional) {
  /** For a later leg, whose result no known design dominates, whatever the method. */
  ResultRule goingOn() {
    return new ResultRule(size, true, filled, regional);
  }

  /**
   * The result of a leg that has ended.
   *
   * @param chosen by the selector; null if it has had no turn
   * @param earlier the result that the leg began from, which it may not fall behind
   * @param known every non-dominated design
   */
  Front atTheEnd(@Nullable Front chosen, Front earlier, List<Front.Member> known) {
    if (chosen == null || !repaired) {
      return chosen == null ? earlier : chosen;
    }
    FrontRepair repair = new FrontRepair(known, Math.max(size, chosen.members().size()));
    Front improved = repair.improve(chosen);
    Front front =
        earlier.members().isEmpty() ? improved : repair.cover(earlier, improved.members());
    return filled && !regional ? repair.fillRoom(front) : front;
  }

  /** What that result becomes with designs that the selector has not seen, such as told ones. */
  Front soFar(Front atTheEnd, List<Front.Member> known) {
    FrontRepair repair = new FrontRepair(known, size);
    return regional && !atTheEnd.members().isEmpty()
        ? repair.improve(atTheEnd)
        : repair.cover(atTheEnd, known);
  }
}
