package org.pisa4j.internal.selectors.breeding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.pisa4j.internal.random.Rng;
import org.pisa4j.internal.selectors.base.Member;

/**
 * Uniform crossover (Syswerda 1989) of a design that is best in one objective, and far off in
 * others, with a near member of the archive. If the design only lags, a child soon dominates it.
 */
final class EndCrossover {
  private static final int CHILDREN = 3;
  private static final int RIVALS = 6;

  private EndCrossover() {}

  /** A few children of each end, and at most so many. */
  static List<double[]> children(Population population, int most, Rng rng) {
    List<double[]> children = new ArrayList<>();
    List<Member> ends = population.ends();
    int first = ends.isEmpty() ? 0 : rng.nextInt(ends.size());
    for (int i = 0; i < Math.min(most, CHILDREN * ends.size()); i++) {
      Member end = ends.get((first + i) % ends.size());
      double[] mate = near(end, population, rng).genes();
      double[] child = end.genes().clone();
      double share = rng.nextDouble();
      Arrays.setAll(child, v -> rng.chance(share) ? mate[v] : child[v]);
      if (!Arrays.equals(child, mate) && !Arrays.equals(child, end.genes())) {
        children.add(child);
      }
    }
    return children;
  }

  private static Member near(Member end, Population population, Rng rng) {
    List<Member> archive = population.archive();
    return Stream.generate(() -> archive.get(rng.nextInt(archive.size())))
        .limit(RIVALS)
        .min(
            Comparator.comparingDouble(
                member ->
                    population.scaling().squaredDistance(member.objectives(), end.objectives())))
        .orElseThrow();
  }
}
