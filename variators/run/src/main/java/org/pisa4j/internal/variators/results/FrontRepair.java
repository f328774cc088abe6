package org.pisa4j.internal.variators.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.pisa4j.internal.pareto.Fronts;
import org.pisa4j.internal.pareto.Gaps;
import org.pisa4j.internal.pareto.Neighbours;
import org.pisa4j.internal.pareto.Order;
import org.pisa4j.internal.pareto.Scaling;
import org.pisa4j.internal.variators.results.Front.Member;
import org.pisa4j.protocol.Dominance;

/** Makes a selector's front agree with all that a run knows. */
final class FrontRepair {
  /** In scaled objectives. A gap this wide is a part of the front that is missing. */
  private static final double WIDE_GAP = 0.1;

  private final List<Member> nondominated;
  private final int size;

  /** The size is the number of designs that a front should hold. */
  FrontRepair(List<Member> nondominated, int size) {
    this.nondominated = nondominated;
    this.size = size;
  }

  /** With each dominated member replaced by the nearest non-dominated design that dominates it. */
  Front improve(Front front) {
    return front.members().isEmpty() || nondominated.isEmpty()
        ? front
        : Front.of(improve(front.members()));
  }

  private List<Member> improve(List<Member> members) {
    Scaling scaling = Scaling.of(Front.points(nondominated));
    List<Member> improved = new ArrayList<>();
    for (Member member : members) {
      Member best = member;
      double least = Double.POSITIVE_INFINITY;
      for (Member other : nondominated) {
        if (Dominance.dominates(other.point(), member.point())) {
          double distance = scaling.squaredDistance(other.point(), member.point());
          if (best.equals(member) || distance < least) {
            best = other;
            least = distance;
          }
        }
      }
      improved.add(best);
    }
    return improved;
  }

  /**
   * A front that is no worse than an earlier one under any indicator that respects dominance: each
   * earlier member stays, or gives way to a design that dominates it. The room that is left goes to
   * the candidates in the widest gaps, and only a whole missing part may pass the size.
   *
   * @param candidates none of them is dominated
   */
  Front cover(Front earlier, List<Member> candidates) {
    List<Member> kept = new ArrayList<>();
    for (Member member : earlier.members()) {
      Predicate<Member> covers = other -> Dominance.covers(other.point(), member.point());
      if (kept.stream().noneMatch(covers)) {
        kept.add(candidates.stream().filter(covers).findFirst().orElse(member));
      }
    }
    return fill(improve(Front.of(kept)).members(), candidates, true);
  }

  /** With the room that it has left given to the non-dominated designs in the widest gaps. */
  Front fillRoom(Front front) {
    return front.members().size() < size ? fill(front.members(), nondominated, false) : front;
  }

  private Front fill(List<Member> kept, List<Member> candidates, boolean mayPassSize) {
    List<Member> all = new ArrayList<>(kept);
    all.addAll(candidates);
    if (all.isEmpty()) {
      return Front.EMPTY;
    }
    double[][] raw = Front.points(all);
    int[] distinct = Fronts.distinct(raw);
    double[][] points = Scaling.of(raw).apply(raw);
    int[] chosen = kept.isEmpty() ? Gaps.minimisers(points) : Order.identity(kept.size());
    chosen =
        Gaps.fill(
            points,
            kept.isEmpty() && chosen.length > size ? Arrays.copyOf(chosen, size) : chosen,
            distinct,
            size);
    if (mayPassSize && kept.size() > 1) {
      double wide = Math.max(WIDE_GAP, 2 * meanGap(Fronts.pick(points, chosen)));
      int[] more = Gaps.fill(points, chosen, distinct, 2 * size);
      int count = chosen.length;
      while (count < more.length
          && gap(Fronts.pick(points, Arrays.copyOf(more, count + 1)), count) > wide) {
        count++;
      }
      chosen = Arrays.copyOf(more, count);
    }
    return Front.of(Arrays.stream(chosen).mapToObj(all::get).toList());
  }

  private static double meanGap(double[][] points) {
    return IntStream.range(0, points.length).mapToDouble(i -> gap(points, i)).average().orElse(0);
  }

  private static double gap(double[][] points, int index) {
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < points.length; i++) {
      least =
          i == index
              ? least
              : Math.min(least, Neighbours.squaredDistance(points[i], points[index]));
    }
    return Math.sqrt(least);
  }
}
