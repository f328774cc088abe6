package org.pisa4j.internal.variators.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.details.Details;
import org.pisa4j.internal.variators.space.SearchSpace;
import org.pisa4j.internal.variators.values.Scored;
import org.pisa4j.problem.Objective;
import org.pisa4j.problem.Problem;
import org.pisa4j.problem.Variable;
import org.pisa4j.protocol.Individual;
import org.pisa4j.protocol.Newcomers;
import org.pisa4j.protocol.Offer;
import org.pisa4j.protocol.Request;
import org.pisa4j.protocol.RunException;
import org.pisa4j.protocol.Selection;

/**
 * The living designs by id. New ones get the smallest free ids, since PISAlib indexes a table by
 * them.
 */
final class Population {
  private static final double[] NONE = {};

  private final SearchSpace space;
  private final List<Objective> objectives;
  private final TurnDetails details;
  private final boolean detailed;
  private boolean extended = true;
  private boolean sendsGenes = true;
  private @Nullable Design[] byId = new Design[16];
  private int firstFree;

  /** {@code overlapping} says that designs may still be out when a turn begins. */
  Population(Problem problem, boolean overlapping) {
    space = SearchSpace.of(problem);
    details = new TurnDetails(problem, space);
    detailed = overlapping || details.addToOffer();

    objectives = List.copyOf(problem.objectives());
  }

  /** Takes in designs, and shows them in the form that the selector has accepted. */
  Newcomers admit(List<Scored> designs, long budget, long used, TurnDetails.Outstanding out) {
    List<Individual> individuals = new ArrayList<>(designs.size());
    for (Scored scored : designs) {
      Design design = add(scored);
      individuals.add(
          new Individual(
              design.id(),
              design.wire(objectives),
              extended ? scored.violation() : 0,
              sendsGenes ? space.genes(scored.design()) : NONE));
    }
    List<Variable> variables = space.genes();
    double[] lower = new double[sendsGenes ? variables.size() : 0];
    double[] upper = new double[lower.length];
    for (int v = 0; v < lower.length; v++) {
      lower[v] = variables.get(v).lower();
      upper[v] = variables.get(v).upper();
    }
    Offer offer = new Offer(budget, used, lower, upper);
    if (sendsGenes && detailed) {
      offer = Details.attach(offer, details.of(designs, out));
    }
    return new Newcomers(individuals, extended ? offer : null);
  }

  /** Forgets all outside the archive. Returns the request, or null once the run is plain PISA. */
  @Nullable Request accept(Selection selection) {
    keepOnly(selection.archive());
    Request request = extended ? selection.request() : null;
    extended = request != null;
    sendsGenes &= request != null && request.genes();
    return request;
  }

  List<Scored> scored(int[] ids) {
    List<Scored> scored = new ArrayList<>(ids.length);
    get(ids).forEach(design -> scored.add(design.scored()));
    return scored;
  }

  List<double[]> designs(int[] ids) {
    List<double[]> designs = new ArrayList<>(ids.length);
    get(ids).forEach(design -> designs.add(design.scored().design()));
    return designs;
  }

  private Design add(Scored scored) {
    while (firstFree < byId.length && byId[firstFree] != null) {
      firstFree++;
    }
    if (firstFree == byId.length) {
      byId = Arrays.copyOf(byId, 2 * byId.length);
    }
    Design design = new Design(firstFree, scored);
    byId[firstFree] = design;
    return design;
  }

  List<Design> get(int[] ids) {
    List<Design> designs = new ArrayList<>(ids.length);
    for (int id : ids) {
      Design design = id >= 0 && id < byId.length ? byId[id] : null;
      if (design == null) {
        throw new RunException("the selector named the id " + id + ", which is not in its archive");
      }
      designs.add(design);
    }
    return designs;
  }

  private void keepOnly(int[] ids) {
    List<Design> kept = get(ids);
    Arrays.fill(byId, null);
    for (Design design : kept) {
      byId[design.id()] = design;
    }
    firstFree = 0;
  }
}
