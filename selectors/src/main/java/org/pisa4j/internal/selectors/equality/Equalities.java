package org.pisa4j.internal.selectors.equality;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.pareto.Neighbours;
import org.pisa4j.internal.pareto.Order;
import org.pisa4j.internal.selectors.base.Member;
import org.pisa4j.internal.selectors.base.Members;
import org.pisa4j.internal.selectors.base.Proposals;
import org.pisa4j.internal.selectors.base.RunContext;

/**
 * Learns the slopes of a problem's equalities from the designs that were evaluated anyway, and
 * moves proposals onto them (after Chootinan and Chen 2006). A linear one is then met at once. On a
 * curved one, a promising design takes a few more steps.
 */
public final class Equalities {
  /** Two designs cannot tell an equality from two constraints that happen to mirror each other. */
  private static final int FEWEST_TO_FIND = 3;

  private static final int MOST_VARIABLES = 200;
  private static final int RECENT = 300;
  private static final int SECANTS = 8;
  private static final double CURVATURE = 1;
  private static final int MOST_STEPS = 8;

  /** A miss of this share of the slopes is rounding. */
  private static final double EXACT = 1e-13;

  private final RunContext run;
  private final List<Member> first = new ArrayList<>();
  private final Map<Member, Tangent> tangents = new LinkedHashMap<>();
  private final Proposals<Integer> steps = new Proposals<>();
  private final Map<Member, Integer> unmet = new LinkedHashMap<>();
  private List<Band> bands = List.of();
  private boolean searching = true;

  /** Present while one set of planes fits every design. */
  private @Nullable Tangent plane;

  public Equalities(RunContext run) {
    this.run = run;
  }

  public boolean exist() {
    return !bands.isEmpty();
  }

  /** Whether an output is one side of an equality. */
  public boolean covers(int output) {
    return bands.stream().anyMatch(band -> output == band.output() || output == band.output() + 1);
  }

  /** Learns from a turn's newcomers, and forgets old designs but for the living. */
  public void see(List<Member> newcomers, List<Member> living) {
    if (!searching && !exist()) {
      return;
    }
    List<Member> evaluated = newcomers.stream().filter(one -> one.outputs().length > 0).toList();
    if (searching) {
      evaluated = search(evaluated);
    }
    unmet.clear();
    if (exist()) {
      evaluated.forEach(this::learn);
      List<Integer> taken = steps.settle(newcomers, 0);
      for (int i = 0; i < newcomers.size(); i++) {
        if (taken.get(i) < MOST_STEPS && misses(newcomers.get(i))) {
          unmet.put(newcomers.get(i), taken.get(i));
        }
      }
      Set<Member> kept = new HashSet<>(living);
      List<Member> known = List.copyOf(tangents.keySet());
      known.subList(0, Math.max(0, known.size() - RECENT)).stream()
          .filter(one -> !kept.contains(one))
          .forEach(tangents::remove);
    }
  }

  /**
   * Returns the designs to learn from. A later leg may begin with feasible designs alone, so the
   * search goes on until some are not.
   */
  private List<Member> search(List<Member> evaluated) {
    first.addAll(evaluated);
    boolean possible =
        run.hasGenes()
            && run.variables() <= MOST_VARIABLES
            && run.details().isPresent()
            && (first.isEmpty() || first.get(0).outputs().length >= run.config().dim() + 2);
    boolean enough =
        first.size() >= Math.max(FEWEST_TO_FIND, run.variables() + 2)
            && !first.stream().allMatch(Member::feasible);
    if (possible && !enough) {
      first.subList(0, Math.max(0, first.size() - RECENT)).clear();
      return List.of();
    }
    searching = false;
    bands = possible ? Band.find(first, run.config().dim()) : List.of();
    List<Member> all = List.copyOf(first);
    first.clear();
    if (exist()) {
      plane = fit(all);
    }
    return all;
  }

  private Tangent fit(List<Member> members) {
    DMatrixRMaj flat = new DMatrixRMaj(bands.size(), run.variables());
    List<Tangent> sample =
        Members.concat(Members.leastViolating(members, RECENT / 2), Members.feasible(members))
            .stream()
            .limit(RECENT)
            .map(one -> tangent(one, flat))
            .toList();
    Tangent fitted = sample.get(0);
    // Each pass leaves a small share of the miss.
    for (int pass = 0; pass < 3; pass++) {
      fitted = fitted.through(sample, 0);
    }
    return fitted;
  }

  private Tangent tangent(Member member, DMatrixRMaj slopes) {
    return new Tangent(
        run.toUnit(member.genes()),
        bands.stream().mapToDouble(band -> band.value(member)).toArray(),
        slopes);
  }

  private void learn(Member member) {
    double[] position = run.toUnit(member.genes());
    Tangent planes = plane;
    if (planes != null && agrees(planes, tangent(member, planes.slopes()))) {
      tangents.put(member, tangent(member, planes.slopes()));
      return;
    }
    plane = null;
    List<Tangent> near = nearest(position, SECANTS);
    Tangent tangent = tangent(member, (planes != null ? planes : near.get(0)).slopes());
    tangents.put(member, near.isEmpty() ? tangent : tangent.through(near, CURVATURE));
  }

  private boolean misses(Member member) {
    return member.outputs().length > 0
        && bands.stream().anyMatch(band -> Math.abs(band.value(member)) > band.tolerance());
  }

  private static boolean agrees(Tangent planes, Tangent design) {
    double[] expected = planes.at(design.position());
    double allowed = EXACT * CommonOps_DDRM.elementSumAbs(planes.slopes());
    return IntStream.range(0, expected.length)
        .allMatch(e -> Math.abs(expected[e] - design.values()[e]) <= allowed);
  }

  private List<Tangent> nearest(double[] position, int count) {
    List<Tangent> all = List.copyOf(tangents.values());
    double[] squares = new double[all.size()];
    Arrays.setAll(squares, i -> Neighbours.squaredDistance(position, all.get(i).position()));
    int[] order = count == 1 ? new int[] {Order.least(squares)} : Order.ascending(squares);
    return Arrays.stream(order).limit(count).mapToObj(all::get).toList();
  }

  /** The nearest design that is expected to meet the equalities; the same one if there are none. */
  public double[] project(double[] design) {
    if (!exist()) {
      return design;
    }
    double[] position = run.toUnit(design);
    Tangent tangent = plane != null ? plane : nearest(position, 1).get(0);
    return run.fromUnit(new Projection(run, bands).onto(tangent, position));
  }

  /**
   * The next steps of up to so many newcomers that missed, and that the archive does not dominate.
   */
  public List<double[]> repairs(List<Member> archive, int most) {
    List<double[]> repairs = new ArrayList<>();
    for (Member member : Members.leastViolating(List.copyOf(unmet.keySet()), unmet.size())) {
      if (repairs.size() < most && !Members.anyCovers(archive, member.outputs())) {
        double[] next = project(member.genes());
        // Where another design is nearer, the step was taken in an earlier leg.
        if (!Arrays.equals(next, member.genes())
            && nearest(run.toUnit(next), 1).get(0).equals(tangents.get(member))) {
          steps.note(next, Objects.requireNonNull(unmet.get(member)) + 1);
          repairs.add(next);
        }
      }
    }
    return repairs;
  }
}
