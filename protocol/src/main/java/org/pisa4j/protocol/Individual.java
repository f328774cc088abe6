package org.pisa4j.protocol;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * An evaluated design as a selector sees it. Immutable.
 *
 * <p>The id names it only while it stays in the archive: the very next newcomer may get the id of
 * one just dropped. Objectives are wire values, all minimised. A plain C variator may send any
 * double there, NaN included.
 */
public final class Individual {
  private static final double[] NO_GENES = {};

  private final int id;
  private final double[] objectives;
  private final double violation;
  private final double[] genes;

  /** An individual of plain PISA: feasible as far as anyone can tell, and without genes. */
  public Individual(int id, double... objectives) {
    this(id, objectives, 0, NO_GENES);
  }

  /** An individual of the extension. The arrays are copied. */
  public Individual(int id, double[] objectives, double violation, double[] genes) {
    if (!(violation >= 0)) {
      throw new IllegalArgumentException("violation must be at least 0, got '" + violation + "'");
    }
    this.id = id;
    this.objectives = objectives.clone();
    this.violation = violation;
    this.genes = genes.length == 0 ? NO_GENES : genes.clone();
  }

  /** Its name in a {@link Selection}. */
  public int id() {
    return id;
  }

  /** A copy of its objective values. */
  public double[] objectives() {
    return objectives.clone();
  }

  /** 0 if feasible, infinite if its evaluation failed, else the sum over its constraints. */
  public double violation() {
    return violation;
  }

  /** A copy of its decision vector; empty in plain PISA, or once the selector has declined it. */
  public double[] genes() {
    return genes.length == 0 ? genes : genes.clone();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Individual that
        && id == that.id
        && Double.compare(violation, that.violation) == 0
        && Arrays.equals(objectives, that.objectives)
        && Arrays.equals(genes, that.genes);
  }

  @Override
  public int hashCode() {
    return 31 * id + Arrays.hashCode(objectives);
  }

  @Override
  public String toString() {
    return id + ":" + Arrays.toString(objectives);
  }
}
