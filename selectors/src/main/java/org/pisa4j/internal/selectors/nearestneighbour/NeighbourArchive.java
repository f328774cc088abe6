package org.pisa4j.internal.selectors.nearestneighbour;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import org.pisa4j.internal.pareto.Fronts;
import org.pisa4j.internal.pareto.Scaling;
import org.pisa4j.internal.pareto.TradeOffs;
import org.pisa4j.internal.selectors.base.KnownPenalties;
import org.pisa4j.internal.selectors.base.LocalFront;
import org.pisa4j.internal.selectors.base.Member;
import org.pisa4j.internal.selectors.base.Members;

/**
 * The nearest-neighbour archive. When it is full, a newcomer may replace one of the closest pair
 * (the global check) or its own closest member (the local check), if it then has more room than
 * that one had. An offer costs O(m C). Not thread-safe.
 */
public final class NeighbourArchive implements Archive {
  /** The share of a range by which an end may move before all links are made anew. */
  private static final double SCALE_DRIFT = 0.01;

  private int capacity;
  private final int dim;

  private final List<Member> members = new ArrayList<>();
  private final Links links;
  private final Cones cones;
  private final double[] point;
  private final double[] cone;
  private final LocalFront front;
  private final KnownPenalties penalties;
  private boolean keepsEnds;
  private Metric metric;
  private Scaling scaling;

  /** The archive as published: raw distances and Pareto dominance. */
  public NeighbourArchive(int capacity, int dim) {
    this(capacity, dim, Metric.PAPER);
  }

  NeighbourArchive(int capacity, int dim, Metric metric) {
    this.capacity = capacity;
    this.dim = dim;
    this.metric = metric;
    penalties = new KnownPenalties(dim);
    links = new Links(dim);
    cones = new Cones(dim);
    point = new double[dim];
    cone = new double[dim];
    front = new LocalFront(dim);
    scaling = Scaling.none(dim);
  }

  @Override
  public List<Member> members() {
    return new ArrayList<>(members);
  }

  Links links() {
    return links;
  }

  Scaling scaling() {
    return scaling;
  }

  @Override
  public void offerAll(List<Member> newcomers) {
    prepare(newcomers);
    Archive.super.offerAll(newcomers);
  }

  /** Keeps such penalties as these members show out of the scaling from now on. */
  void learnPenalties(List<Member> candidates) {
    penalties.learn(candidates);
  }

  /** From now on the best member in an objective gives way to no other for the sake of spacing. */
  void keepEnds() {
    keepsEnds = true;
  }

  /** Drops the members that are not among these, and from now on holds at most so many. */
  void retain(List<Member> living, int most) {
    capacity = most;
    if (members.retainAll(new HashSet<>(living))) {
      rebuild();
    }
  }

  void measureBy(Metric next) {
    if (!next.equals(metric)) {
      metric = next;
      rebuild();
    }
  }

  /** Brings the scaling up to date before a turn's offers. */
  void prepare(List<Member> newcomers) {
    if (!metric.scaled()) {
      return;
    }
    List<Member> basis = members.size() > dim ? members : Members.concat(members, newcomers);
    Scaling fresh = Members.scaling(penalties.without(basis), dim);
    if (hasDrifted(fresh)) {
      scaling = fresh;
      rebuild();
    }
  }

  private boolean hasDrifted(Scaling fresh) {
    for (int k = 0; k < dim; k++) {
      double allowed = SCALE_DRIFT * fresh.upper(k) - SCALE_DRIFT * fresh.lower(k);
      if (Math.abs(fresh.lower(k) - scaling.lower(k)) > allowed
          || Math.abs(fresh.upper(k) - scaling.upper(k)) > allowed) {
        return true;
      }
    }
    return false;
  }

  private void rebuild() {
    double[][] points = new double[members.size()][];
    double[][] seen = new double[members.size()][];
    for (int i = 0; i < points.length; i++) {
      place(members.get(i));
      points[i] = point.clone();
      seen[i] = cone.clone();
    }
    int[] kept = Fronts.distinctNonDominated(seen);
    List<Member> staying = Members.pick(members, kept);
    members.clear();
    members.addAll(staying);
    links.reset(Fronts.pick(points, kept));
    cones.clear();
    for (int i : kept) {
      cones.add(seen[i]);
    }
  }

  /** Sets {@link #point} and {@link #cone}. Both only rise with each objective. */
  private void place(Member member) {
    double[] objectives = member.objectives();
    for (int k = 0; k < dim; k++) {
      point[k] = scaling.apply(k, objectives[k]);
    }
    TradeOffs.mix(metric.tradeOff() == 0 ? objectives : point, metric.tradeOff(), cone);
  }

  @Override
  public boolean offer(Member newcomer) {
    if (!newcomer.feasible()) {
      return false;
    }
    place(newcomer);
    long word = cones.word(cone);
    for (int i = cones.lastComparable(word, members.size());
        i >= 0;
        i = cones.lastComparable(word, i)) {
      if (cones.covers(i, cone)) {
        return false;
      }
      if (cones.isCovered(i, cone)) {
        remove(i);
      }
    }
    if (members.size() >= capacity) {
      int replaced = toReplace();
      if (replaced < 0) {
        return false;
      }
      remove(replaced);
    }
    add(newcomer);
    return true;
  }

  /** The member that gives way to the placed newcomer, or -1. */
  private int toReplace() {
    if (capacity < 2) {
      return -1;
    }
    double[] squares = links.measure(point);
    front.surround(squares, links.size());
    int closest = front.nearest(0);
    double first = Math.sqrt(squares[closest]);
    double second = Math.sqrt(squares[front.nearest(1)]);
    double penalty = 0;
    if (metric.lagWeight() > 0) {
      penalty = metric.lagWeight() * front.lag(links, point);
    }
    int p = links.tightest();
    int q = links.link(p);
    double least = Math.sqrt(links.gap(p)) + Math.max(0, penalty);
    if ((p == closest ? second : first) > least && !isEnd(p)) {
      return p;
    }
    if ((q == closest ? second : first) > least && !isEnd(q)) {
      return q;
    }
    boolean roomier = second > Math.sqrt(links.gap(closest)) + penalty;
    return (roomier || passesAnEnd()) && !isEnd(closest) ? closest : -1;
  }

  /** Whether the placed newcomer would be the best in an objective. */
  private boolean passesAnEnd() {
    for (int k = 0; keepsEnds && k < dim; k++) {
      if (links.allAbove(k, point[k], -1)) {
        return true;
      }
    }
    return false;
  }

  /** Whether a member alone is the best in an objective, the placed newcomer counted. */
  private boolean isEnd(int member) {
    for (int k = 0; keepsEnds && k < dim; k++) {
      double value = links.coordinate(member, k);
      if (value < point[k] && links.allAbove(k, value, member)) {
        return true;
      }
    }
    return false;
  }

  private void remove(int index) {
    members.remove(index);
    links.remove(index);
    cones.remove(index);
  }

  private void add(Member newcomer) {
    cones.add(cone);
    members.add(newcomer);
    links.add(point);
  }
}
