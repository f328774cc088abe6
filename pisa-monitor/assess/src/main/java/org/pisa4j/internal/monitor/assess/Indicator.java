package org.pisa4j.internal.monitor.assess;

/** The quality indicators that commands and studies know by name. */
public enum Indicator implements Keyed {
  HV("hv", "hypervolume", true),
  EPS_ADD("eps-add", "additive epsilon", false),
  EPS_MULT("eps-mult", "multiplicative epsilon", false),
  GD("gd", "generational distance", false),
  IGD("igd", "IGD", false),
  IGD_PLUS("igd-plus", "IGD+", false),
  R2("r2", "R2", false),
  COUNT("count", "non-dominated count", true),
  SPREAD("spread", "spread Δ", false),
  ISC("isc", "integrated sphere count", true),
  COVERED("covered", "share covered by the rival", false),
  SPACING("spacing", "spacing", false),
  GD_RMS("gd-rms", "root-mean-square GD", false),
  TOL5("tol5", "TOL5", false),
  COVERAGE("coverage", "coverage of the rival", true),
  HV_ROI("hv-roi", "hypervolume in the region of interest", true);

  private final String key;
  private final String title;
  private final boolean maximised;

  Indicator(String key, String title, boolean maximised) {
    this.key = key;
    this.title = title;
    this.maximised = maximised;
  }

  /** Throws a BadInputException that suggests the nearest name. */
  public static Indicator named(String name) {
    return Keyed.named("indicator", name, values());
  }

  @Override
  public String key() {
    return key;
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
