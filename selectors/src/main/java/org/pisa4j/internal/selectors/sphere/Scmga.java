package org.pisa4j.internal.selectors.sphere;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.parameters.Keys;
import org.pisa4j.internal.pareto.Scaling;
import org.pisa4j.internal.selectors.base.Answer;
import org.pisa4j.internal.selectors.base.BaseSelector;
import org.pisa4j.internal.selectors.base.Member;
import org.pisa4j.internal.selectors.base.Members;
import org.pisa4j.internal.selectors.base.Preset;
import org.pisa4j.internal.selectors.base.Ranking;
import org.pisa4j.internal.selectors.base.RunContext;
import org.pisa4j.internal.selectors.base.Survival;
import org.pisa4j.protocol.Config;
import org.pisa4j.protocol.Parameter;
import org.pisa4j.protocol.Settings;

/**
 * SCMGA as published: NSGA-II beside an archive under sphere control. A generation takes two turns,
 * one for the genetic children and one for the blends of surface-filling crossover.
 */
final class Scmga extends BaseSelector {
  private static final Parameter<Double> OVERFLOW =
      Parameter.real(
              "overflow", 0, 1e6, "paper: the archive's cap, as a multiple of size; 0 for none")
          .orElse(2.0);
  private static final Parameter<Double> NEIGHBOURHOOD =
      Parameter.positive("neighbourhood", 1e6, "paper: radii within which neighbours are counted")
          .orElse(3.0);

  static final List<Parameter<?>> KEYS =
      Keys.merge(List.of(OVERFLOW, NEIGHBOURHOOD), FillingControl.KEYS);

  private final Radius radius;
  private final FillingControl filling;
  private final double cap;
  private final double neighbourhood;
  private List<Member> candidates = List.of();
  private List<Member> archive = List.of();

  /** The archive as the last whole generation left it. */
  private List<Member> result = List.of();

  private @Nullable Chain pending;

  Scmga(Config config, Settings settings) {
    super(new RunContext(config, settings, true));
    radius = new Radius(settings, config.dim(), run.size());
    filling = new FillingControl(settings);
    neighbourhood = settings.get(NEIGHBOURHOOD);
    double overflow = settings.get(OVERFLOW);
    if (overflow > 0 && overflow < 1) {
      throw settings.invalid(OVERFLOW, "must be 0 or at least 1");
    }
    cap = overflow > 0 ? overflow * run.size() : Double.POSITIVE_INFINITY;
    run.trace().columns(List.of("rho", "r", "beta", "archive", "k1", "k2", "k3", "k4", "k5", "k6"));
  }

  @Override
  protected Answer answer(List<Member> newcomers) {
    if (pending != null) {
      Chain.Verdict verdict = pending.judge(newcomers);
      pending = null;
      filling.update(verdict.counters());
      merge(verdict.accepted());
      thin();
      return breed(verdict.counters());
    }
    boolean first = candidates.isEmpty();
    merge(newcomers);
    if (first) {
      if (!run.hasGenes()) {
        Preset.warnLeftOut("sphere", "surface-filling crossover");
      }
      return breed(Counters.NONE);
    }
    if (!run.hasGenes() || archive.size() < 2 || run.used() >= run.budget()) {
      thin();
      return breed(Counters.NONE);
    }
    double reach = neighbourhood * radius.value();
    List<Member> links = Chain.links(archive, filling.share(), reach, run.rng());
    pending = new Chain(archive, links, radius.value());
    return Answer.of(result)
        .keep(archive)
        .keep(candidates)
        .points(pending.blends(filling, run.rng()));
  }

  private void merge(List<Member> children) {
    candidates = Members.concat(candidates, children);
    archive = Members.front(Members.concat(archive, children));
  }

  private void thin() {
    if (archive.isEmpty()) {
      return;
    }
    double[][] raw = Members.objectives(archive);
    Spheres spheres = new Spheres(Scaling.of(raw).apply(raw), run.rng().permutation(raw.length));
    int[] kept = radius.thinToAtMost(spheres, cap);
    // The archive stays in order of age, which settles ties.
    Arrays.sort(kept);
    archive = Members.pick(archive, kept);
    radius.update(kept.length);
  }

  private Answer breed(Counters k) {
    result = archive;
    run.trace()
        .row(
            run.used(),
            radius.value(),
            filling.share(),
            filling.beta(),
            archive.size(),
            k.k1(),
            k.k2(),
            k.k3(),
            k.k4(),
            k.k5(),
            k.k6());
    int count = run.config().alpha();
    if (!run.isExtended()) {
      candidates = Survival.aroundArchive(archive, candidates, count).members();
    }
    Ranking population = Survival.nsga2(candidates, count);
    candidates = population.members();
    return Answer.of(result).keep(candidates).parents(run.mate(population));
  }
}
