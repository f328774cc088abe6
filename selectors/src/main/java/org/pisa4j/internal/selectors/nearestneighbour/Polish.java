package org.pisa4j.internal.selectors.nearestneighbour;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pisa4j.internal.pareto.Neighbours;
import org.pisa4j.internal.pareto.Scaling;
import org.pisa4j.internal.random.Rng;
import org.pisa4j.internal.selectors.base.Member;
import org.pisa4j.internal.selectors.base.Members;
import org.pisa4j.internal.selectors.base.RunContext;
import org.pisa4j.internal.selectors.breeding.Moves;

/**
 * Small moves along the front, which the archive takes where they even out its spacing. Each lies
 * on the line through two neighbouring members' designs, so it stays as converged as they are.
 */
final class Polish {
  /** Of so many random members, the loneliest gets a neighbour. */
  private static final int RIVALS_FOR_A_GAP = 7;

  private static final double LONGEST_DRIFT = 0.2;
  private static final double LEAST_RETREAT = 0.02;

  private final Rng rng;
  private final Moves steps;
  private final List<Member> members;
  private final double[][] points;
  private final int[][] neighbours;

  /** Around three or more members. */
  Polish(RunContext run, List<Member> members, Scaling scaling) {

    this.members = members;
    rng = run.rng();
    steps = new Moves(run);
    points = scaling.apply(Members.objectives(members));
    Neighbours search = new Neighbours(points);
    neighbours = new int[points.length][];
    int count = Math.max(2, 2 * (run.config().dim() - 1));
    Arrays.setAll(neighbours, i -> search.nearest(points[i], i, count));
  }

  List<double[]> moves(int count) {
    int[] turns = rng.permutation(points.length);
    List<double[]> moves = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int member = turns[i % turns.length];
      moves.add(
          rng.chance(0.5) ? intoAGap(member) : rng.chance(0.5) ? retreat(member) : drift(member));
    }
    return moves;
  }

  private double[] intoAGap(int first) {
    int loneliest = first;
    for (int i = 1; i < RIVALS_FOR_A_GAP; i++) {
      int rival = rng.nextInt(points.length);
      loneliest = distance(rival, 0) > distance(loneliest, 0) ? rival : loneliest;
    }
    return towards(
        loneliest, rng.nextInt(neighbours[loneliest].length), 0.3 + 0.4 * rng.nextDouble());
  }

  /** Away from the nearest neighbour, by about what would make it as far as the second. */
  private double[] retreat(int member) {
    double share = (distance(member, 1) / distance(member, 0) - 1) / 2 * (0.5 + rng.nextDouble());
    return towards(member, 0, -Math.min(0.5, share + LEAST_RETREAT * rng.nextDouble()));
  }

  /** Towards a neighbour other than the nearest. */
  private double[] drift(int member) {
    return towards(
        member, 1 + rng.nextInt(neighbours[member].length - 1), LONGEST_DRIFT * rng.nextDouble());
  }

  private double distance(int member, int place) {
    return Math.sqrt(Neighbours.squaredDistance(points[member], points[neighbours[member][place]]));
  }

  private double[] towards(int member, int place, double share) {
    double[] moved = members.get(member).genes().clone();
    double[] other = members.get(neighbours[member][place]).genes();
    for (int v = 0; v < moved.length; v++) {
      moved[v] = steps.shifted(v, moved[v], share, moved[v], other[v]);
    }
    return moved;
  }
}
