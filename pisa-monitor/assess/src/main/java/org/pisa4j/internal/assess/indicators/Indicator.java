package org.pisa4j.internal.assess.indicators;

import org.pisa4j.internal.parameters.NamedChoice;

/** The quality indicators that commands and studies know by name. */
public enum Indicator implements NamedChoice {
  HV("hypervolume", true),
  EPS_ADD("additive epsilon", false),
  EPS_MULT("multiplicative epsilon", false),
  GD("generational distance", false),
  IGD("IGD", false),
  IGD_PLUS("IGD+", false),
  R2("R2", false),
  COUNT("non-dominated count", true),
  SPREAD("spread Δ", false),
  ISC("integrated sphere count", true),
  COVERED("share covered by the rival", false),
  SPACING("spacing", false),
  GD_RMS("root-mean-square GD", false),
  TOL5("TOL5", false),
  COVERAGE("coverage of the rival", true),
  HV_ROI("hypervolume in the region of interest", true);

  private final String title;
  private final boolean maximised;

  Indicator(String title, boolean maximised) {
    this.title = title;
    this.maximised = maximised;
  }

  /** Throws a BadInputException that suggests the nearest name. */
  public static Indicator named(String name) {
    return NamedChoice.named("indicator", name, values());
  }

  /** The name within a sentence. */
  public String title() {
    return title;
  }

  /** Whether larger is better. */
  public boolean maximised() {
    return maximised;
  }

  /** Whether a study measures a run against the runs of the other selectors. */
  public boolean pairwise() {
    return this == ISC || this == COVERED || this == COVERAGE;
  }

  /** The value of a run with no feasible point. */
  public double worst() {
    if (maximised) {
      return 0;
    }
    return this == COVERED ? 1 : Double.POSITIVE_INFINITY;
  }
}
