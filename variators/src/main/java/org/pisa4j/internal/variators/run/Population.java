package org.pisa4j.internal.variators.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.variators.evaluation.Outcome;
import org.pisa4j.protocol.RunException;

/**
 * The living designs by id. New ones get the smallest free ids, since PISAlib indexes a table by
 * them.
 */
final class Population {
  private @Nullable Design[] byId = new Design[16];
  private int firstFree;

  Design add(double[] genes, Outcome outcome) {
    while (firstFree < byId.length && byId[firstFree] != null) {
      firstFree++;
    }
    if (firstFree == byId.length) {
      byId = Arrays.copyOf(byId, 2 * byId.length);
    }
    Design design = new Design(firstFree, genes, outcome);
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

  void keepOnly(int[] ids) {
    List<Design> kept = get(ids);
    Arrays.fill(byId, null);
    for (Design design : kept) {
      byId[design.id()] = design;
    }
    firstFree = 0;
  }
}
