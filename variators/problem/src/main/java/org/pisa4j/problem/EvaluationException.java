package org.pisa4j.problem;

/** One design could not be evaluated. The run records the cause and goes on without it. */
public final class EvaluationException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The cause should fit on one line. */
  public EvaluationException(String cause) {
    super(cause);
  }
}
