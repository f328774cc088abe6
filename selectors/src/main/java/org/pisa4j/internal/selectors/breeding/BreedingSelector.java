package org.pisa4j.internal.selectors.breeding;

import java.util.List;
import org.pisa4j.internal.details.Crediting;
import org.pisa4j.internal.selectors.base.BaseSelector;
import org.pisa4j.internal.selectors.base.RunContext;
import org.pisa4j.protocol.Settings;

/** A default preset: a method's own archive, with the search that all of them share. */
public abstract class BreedingSelector extends BaseSelector implements Crediting {
  protected final Population population;
  protected final Breeding breeding;

  /** While the archive has fewer than {@code usual} members, others breed with it. */
  protected BreedingSelector(RunContext run, int usual, Settings settings) {
    super(run);
    run.weighConstraintsAlike();
    population = new Population(run, usual);
    breeding = new Breeding(run, population, settings);
  }

  @Override
  public final void recall(List<Origin> origins) {
    breeding.recall(origins);
  }

  @Override
  public final List<String> operators() {
    return breeding.operators();
  }
}
