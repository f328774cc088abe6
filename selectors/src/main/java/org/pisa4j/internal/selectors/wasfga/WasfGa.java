package org.pisa4j.internal.selectors.wasfga;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.pareto.Neighbours;
import org.pisa4j.internal.selectors.base.Answer;
import org.pisa4j.internal.selectors.base.BaseSelector;
import org.pisa4j.internal.selectors.base.Member;
import org.pisa4j.internal.selectors.base.Members;
import org.pisa4j.internal.selectors.base.Ranking;
import org.pisa4j.internal.selectors.base.RunContext;
import org.pisa4j.internal.selectors.base.Survival;
import org.pisa4j.protocol.Config;
import org.pisa4j.protocol.Settings;

/**
 * WASF-GA and its variants as published. An iteration takes one turn, a second for the segment
 * steps of variant 2, and one more for each trial of variant 3.
 */
final class WasfGa extends BaseSelector {
  private final Settings settings;
  private final Preference preference;
  private final Steps steps;
  private final int count;
  private final ExternalList external = new ExternalList();

  /** What the external list has refused or evicted since the last segment steps. */
  private final List<Member> dominated = new ArrayList<>();

  private Variant variant;
  private long iteration;
  private List<Member> population = List.of();
  private List<Member> holders = List.of();
  private List<Member> result = List.of();

  /** The population, and then what the running iteration has made. */
  private List<Member> joint = new ArrayList<>();

  private boolean segmenting;
  private @Nullable Mosass search;
  private double sigma;

  WasfGa(Config config, Settings settings) {
    super(new RunContext(config, settings, Variant.of(settings).needsGenes()));
    this.settings = settings;
    variant = Variant.of(settings);
    preference = new Preference(settings, config.dim(), run.size());
    steps = new Steps(run, settings);
    count = Math.max(config.alpha(), run.size());
    run.trace().columns(List.of("archive", "external", "sigma"));
    run.trace().numberedColumns(config.dim(), "reference");
  }

  @Override
  protected Answer answer(List<Member> newcomers) {
    if (iteration == 0) {
      variant = variant.allowedBy(run);
    }
    preference.see(newcomers);
    joint.addAll(newcomers);
    offer(newcomers);
    List<double[]> more = iteration > 0 && run.used() < run.budget() ? furtherRound() : List.of();
    Answer answer = more.isEmpty() ? iterate() : Answer.of(result).points(more);
    return answer.keep(joint).keep(variant.recallsListed() ? external.members() : List.of());
  }

  private void offer(List<Member> newcomers) {
    if (!variant.needsList()) {
      return;
    }
    for (Member newcomer : newcomers) {
      boolean listed = external.offer(newcomer, dominated);
      if (search != null) {
        search.learn(newcomer, listed);
      }
      // A refused segment child is not queued, or the steps would feed on themselves.
      if (segmenting && !listed) {
        dominated.remove(newcomer);
      }
    }
    if (variant.reproduction() != Variant.Reproduction.SEGMENT_AND_SECANT) {
      dominated.clear();
    }
  }

  /** The points that the running iteration still needs; none when it is complete. */
  private List<double[]> furtherRound() {
    if (!segmenting && !dominated.isEmpty()) {
      segmenting = true;
      List<double[]> points =
          steps.segments(dominated, external.members(), preference.achievement(joint));
      dominated.clear();
      return points;
    }
    if (variant.reproduction() == Variant.Reproduction.LOCAL_SEARCH && !holders.isEmpty()) {
      if (search == null) {
        search = new Mosass(run, settings, steps, nearestToReference(), population);
      }
      sigma = search.sigma();
      return search.isOver() ? List.of() : List.of(search.trial());
    }
    return List.of();
  }

  private Member nearestToReference() {
    List<Member> parents = Members.feasible(population);
    Neighbours offsets = new Neighbours(preference.achievement(joint).offsets(parents));
    return parents.get(offsets.nearest(new double[run.config().dim()], -1));
  }

  /** Ends an iteration with its classification, and starts the next. */
  private Answer iterate() {
    iteration++;
    segmenting = false;
    search = null;
    List<Member> candidates = candidates();
    Achievement achievement = preference.achievement(candidates);
    Ranking ranking = Classification.of(candidates, achievement, count);
    List<Member> earlier = holders;
    List<Member> feasible = Members.feasible(ranking.members());
    holders = feasible.subList(0, Math.min(achievement.slots(), feasible.size()));
    result = Members.front(holders);
    if (!run.isExtended() && count > achievement.slots()) {
      ranking = Survival.aroundArchive(result, ranking.members(), count);
    }
    population = ranking.members();
    joint = new ArrayList<>(population);
    if (run.trace().isOn()) {
      run.trace().row(run.used(), preference.row(result.size(), external.members().size(), sigma));
    }

    Answer answer = Answer.of(result);
    boolean nextIsEven = iteration % 2 == 1;
    if (variant.reproduction() == Variant.Reproduction.ADVANCED
        && nextIsEven
        && !holders.isEmpty()) {
      return answer.points(steps.advanced(holders, external.members(), achievement));
    }
    if (variant.reproduction() == Variant.Reproduction.SEGMENT_AND_SECANT) {
      answer.points(steps.secants(holders, earlier, achievement));
    }
    return answer.parents(pairs(ranking));
  }

  private List<Member> candidates() {
    if (variant.classifiesList() && external.members().size() >= count) {
      return external.members();
    }
    if (variant.reproduction() != Variant.Reproduction.LOCAL_SEARCH) {
      return joint;
    }
    Set<Member> present = new HashSet<>(joint);
    List<Member> candidates = new ArrayList<>(joint);
    for (Member listed : external.members()) {
      if (!present.contains(listed)) {
        candidates.add(listed);
      }
    }
    return candidates;
  }

  /** Pairs of different members. Within one front the tournament is a uniform draw. */
  private List<Member> pairs(Ranking ranking) {
    List<Member> parents = run.mate(ranking);
    for (int i = 1; i < parents.size() && population.size() > 1; i += 2) {
      while (parents.get(i).equals(parents.get(i - 1))) {
        parents.set(i, population.get(run.rng().nextInt(population.size())));
      }
    }
    return parents;
  }
}
