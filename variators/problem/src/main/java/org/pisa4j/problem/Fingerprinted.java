package org.pisa4j.problem;

/**
 * A {@link Problem} that can say which model it is, so that a journal never answers for another.
 * Without it, a journal knows a problem by its names and bounds, and by evaluating one known design
 * again where that is cheap.
 */
public interface Fingerprinted {
  /**
   * Text that changes whenever the problem's values could, such as a version or the digest of a
   * model file. Stored results are reused only while it is the same.
   */
  String fingerprint();
}
