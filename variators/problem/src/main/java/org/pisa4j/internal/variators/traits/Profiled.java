package org.pisa4j.internal.variators.traits;

/** A model that can show what happens inside one design. */
public interface Profiled {
  Profile profile(double[] design);
}
