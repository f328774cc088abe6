package org.pisa4j.internal.variators.evaluation;

/** A run's time is up, or it was cancelled. Nothing is in flight, and the same command goes on. */
public final class StoppedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public StoppedException() {
    super("the run was stopped");
  }
}
