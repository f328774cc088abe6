package org.pisa4j.internal.selectors.breeding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.pareto.Gaps;
import org.pisa4j.internal.pareto.Order;
import org.pisa4j.internal.pareto.Scaling;
import org.pisa4j.internal.selectors.base.Answer;
import org.pisa4j.internal.selectors.base.Member;
import org.pisa4j.internal.selectors.base.Members;
import org.pisa4j.internal.selectors.base.Ranking;
import org.pisa4j.internal.selectors.base.RunContext;
import org.pisa4j.internal.selectors.base.Survival;

/**
 * The members that live on beside a method's archive: those of its result, and those that breed.
 */
public final class Population {
  private static final double COPIES_OF_AN_END = 4;

  private final RunContext run;
  private final int usual;
  private @Nullable WholeFront whole;
  private @Nullable Scaling scaling;
  private List<Member> archive = List.of();
  private List<Member> result = List.of();
  private Ranking ranking = Ranking.equal(List.of());

  /** While the archive has fewer than {@code usual} members, others breed with it. */
  public Population(RunContext run, int usual) {
    this.run = run;
    this.usual = usual;
    whole = new WholeFront(run.size());
  }

  /** For a user who has asked for a part of the front, or for a resolution. */
  public void keepToTheArchive() {
    whole = null;
  }

  /** The living members, and then the newcomers. */
  public List<Member> with(List<Member> newcomers) {
    return Members.concat(ranking.members(), newcomers);
  }

  /** Takes in a turn's newcomers, and the archive as it is after them. */
  public void update(List<Member> next, List<Member> newcomers) {
    result = whole == null ? next : whole.complete(next, newcomers);
    archive = next;
    List<Member> beside = new ArrayList<>();
    if (!run.isExtended() && !result.equals(next)) {
      // A plain variator takes all that is kept and not dominated for the result.
      archive = next.stream().filter(new HashSet<>(result)::contains).toList();
      archive = archive.isEmpty() ? result : archive;
      ends().stream()
          .filter(end -> result.contains(end) && !archive.contains(end))
          .forEach(beside::add);
    }
    // On a plateau the newer design wins, so that the search can drift across it.
    List<Member> candidates = Members.concat(newcomers, ranking.members());
    int count = run.breeders(usual);
    beside.addAll(alike(candidates, count - archive.size() - beside.size()));
    ranking = Survival.aroundArchive(archive, beside, candidates, count);
    scaling = null;
  }

  /**
   * Other designs with the values of the archive's members: one for each of those, then a second.
   */
  private List<Member> alike(List<Member> candidates, int room) {
    List<Member> found = new ArrayList<>();
    if (room <= 0) {
      return found;
    }
    Map<double[], List<Member>> groups = new TreeMap<>(Arrays::compare);
    archive.forEach(member -> groups.put(member.objectives(), new ArrayList<>(List.of(member))));
    // With only the variator's small steps, a front of few values grows at its ends.
    List<Member> corners =
        run.hasGenes() || archive.isEmpty()
            ? List.of()
            : Members.pick(archive, Gaps.minimisers(Members.objectives(archive)));
    double[] places = new double[candidates.size()];
    for (Member candidate : candidates) {
      List<Member> group = candidate.feasible() ? groups.get(candidate.objectives()) : null;
      if (group != null && group.stream().noneMatch(other -> isSameDesign(other, candidate))) {
        places[found.size()] =
            group.size() / (corners.contains(group.get(0)) ? COPIES_OF_AN_END : 1);
        group.add(candidate);
        found.add(candidate);
      }
    }
    int[] order = Order.ascending(Arrays.copyOf(places, found.size()));
    return Members.pick(found, Arrays.copyOf(order, Math.min(room, order.length)));
  }

  private boolean isSameDesign(Member a, Member b) {
    return a.equals(b) || (run.hasGenes() && Arrays.equals(a.genes(), b.genes()));
  }

  /** Names the result, and keeps the rest alive. */
  Answer answer() {
    return Answer.of(result).keep(ranking.members());
  }

  /** The members of the first rank. */
  public List<Member> archive() {
    return archive;
  }

  /** It starts with the archive. */
  Ranking ranking() {
    return ranking;
  }

  /** By the archive, or while that is tiny by all that breed. */
  Scaling scaling() {
    if (scaling == null) {
      int dim = run.config().dim();
      scaling = Members.scaling(archive.size() > dim ? archive : ranking.members(), dim);
    }
    return scaling;
  }

  /** As {@link WholeFront#ends}. */
  public List<Member> ends() {
    return whole == null ? List.of() : whole.ends();
  }
}
