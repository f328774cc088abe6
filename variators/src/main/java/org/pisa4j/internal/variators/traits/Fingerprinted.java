package org.pisa4j.internal.variators.traits;

/** A problem whose values depend on more than its settings' text, such as on a model file. */
public interface Fingerprinted {
  /**
   * Text that changes whenever the problem's values could, and not with comments, layout or where a
   * file lies. Stored results are reused only while it is the same.
   */
  String fingerprint();
}
