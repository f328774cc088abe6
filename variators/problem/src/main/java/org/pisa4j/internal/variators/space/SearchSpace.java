package org.pisa4j.internal.variators.space;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import org.pisa4j.internal.random.Rng;
import org.pisa4j.internal.text.Notices;
import org.pisa4j.internal.text.Numbers;
import org.pisa4j.internal.text.Spelling;
import org.pisa4j.problem.Domain;
import org.pisa4j.problem.Problem;
import org.pisa4j.problem.Variable;

/**
 * The numbers that operators and selectors see in place of a design, which are its genes: a log
 * variable's decades, and the index of a step, value or choice. Thread-safe.
 */
public final class SearchSpace {
  /** So few that a value comes back from its decades unchanged, and is not paid for twice. */
  private static final MathContext LOG_DIGITS = new MathContext(11, RoundingMode.HALF_EVEN);

  /** Other optimisers take 1e19, 1e20 or 1e30 for no bound at all. */
  private static final double VERY_WIDE = 1e15;

  private static final double MANY_DECADES = 1e6;

  private final List<Domain> domains;
  private final List<Variable> genes;
  private final boolean plain;

  public SearchSpace(List<Domain> domains) {
    this.domains = domains;
    genes = domains.stream().map(SearchSpace::gene).toList();
    plain = domains.stream().noneMatch(domain -> domain.isLog() || domain.size() > 0);
  }

  public static SearchSpace of(Problem problem) {
    return new SearchSpace(Domain.allOf(problem));
  }

  private static Variable gene(Domain domain) {
    Variable variable = domain.variable();
    if (domain.isLog()) {
      return Variable.real(
          variable.name(), StrictMath.log10(variable.lower()), StrictMath.log10(variable.upper()));
    }
    return domain.size() > 0 ? Variable.whole(variable.name(), 0, domain.size() - 1) : variable;
  }

  /** The bounds of the genes. */
  public List<Variable> genes() {
    return genes;
  }

  public boolean isUnordered(int gene) {
    return !domains.get(gene).choices().isEmpty();
  }

  /** May return the array that it is given. */
  public double[] genes(double[] design) {
    if (plain) {
      return design;
    }
    double[] point = design.clone();
    for (int v = 0; v < point.length; v++) {
      Domain domain = domains.get(v);
      if (domain.isLog()) {
        point[v] = genes.get(v).nearest(StrictMath.log10(domain.nearest(design[v])));
      } else if (domain.size() > 0) {
        point[v] = (double) domain.index(design[v]);
      }
    }
    return point;
  }

  /** The genes are within their bounds. May return the array that it is given. */
  public double[] design(double[] point) {
    if (plain) {
      return point;
    }
    double[] design = point.clone();
    for (int v = 0; v < point.length; v++) {
      Domain domain = domains.get(v);
      if (domain.isLog()) {
        design[v] = fromDecades(domain.variable(), genes.get(v), point[v]);
      } else if (domain.size() > 0) {
        design[v] = domain.value((long) point[v]);
      }
    }
    return design;
  }

  private static double fromDecades(Variable variable, Variable gene, double decades) {
    if (decades <= gene.lower() || decades >= gene.upper()) {
      return decades <= gene.lower() ? variable.lower() : variable.upper();
    }
    double value = variable.nearest(StrictMath.pow(10, decades));
    return variable.nearest(new BigDecimal(value).round(LOG_DIGITS).doubleValue());
  }

  /** Whether a variable has steps, listed values or choices. */
  public boolean hasLists() {
    return domains.stream().anyMatch(domain -> domain.size() > 0);
  }

  /** A gene moved up or down by a share of its range, at least a step; or any choice. */
  public double moved(int v, double value, double share, Rng rng) {
    Variable gene = genes.get(v);
    if (isUnordered(v)) {
      return rng.nextInt((int) gene.upper() + 1);
    }
    double step = share * (gene.upper() - gene.lower());
    step = gene.integer() ? Math.max(1, step) : step;
    return gene.nearest(rng.chance(0.5) ? value - step : value + step);
  }

  /** The genes in the middle of their bounds. */
  public double[] centre() {
    return genes.stream()
        .mapToDouble(v -> v.nearest(v.lower() + (v.upper() - v.lower()) / 2))
        .toArray();
  }

  /** Names the first variable whose bounds look as if they were meant to be none. */
  public void warnOfWideBounds() {
    for (Domain domain : domains) {
      Variable variable = domain.variable();
      double far = Math.max(Math.abs(variable.lower()), Math.abs(variable.upper()));
      double near = Math.max(0, Math.max(variable.lower(), -variable.upper()));
      if (!domain.isLog()
          && domain.values().isEmpty()
          && far >= VERY_WIDE
          && near < far / MANY_DECADES) {
        Notices.warn(
            Spelling.quote(variable.name())
                + " has the bounds "
                + Numbers.plain(variable.lower())
                + " and "
                + Numbers.plain(variable.upper())
                + ", which does not mean \"no bound\": the search spreads evenly over them, so nearly"
                + " all designs will be that large. Give bounds near the values that you expect, or"
                + " for a positive variable that spans decades set log = true");
        return;
      }
    }
  }
}
