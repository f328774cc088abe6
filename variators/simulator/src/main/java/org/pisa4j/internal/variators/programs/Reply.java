package org.pisa4j.internal.variators.programs;

import java.util.Set;

/**
 * What a program did with one request.
 *
 * @param answer its line, if it {@link Kind#ANSWERED}
 * @param status its exit status, if it {@link Kind#EXITED}
 * @param out the end of whatever else it printed on standard output
 * @param err the end of what it printed on standard error since the request
 */
public record Reply(Kind kind, String answer, int status, String out, String err, JobFate fate) {
  /** A job that we have ended is cancelled too, which is no news. */
  public Reply {
    fate = kind == Kind.ANSWERED || kind == Kind.EXITED ? fate : JobFate.UNTOLD;
  }

  /** 128 plus SIGHUP, SIGINT, SIGKILL and SIGTERM: what people and schedulers send. */
  private static final Set<Integer> STOPPED = Set.of(129, 130, 137, 143);

  public enum Kind {
    ANSWERED,
    TIMED_OUT,
    EXITED,
    /** It printed more than any answer could need. */
    FLOODED,
    /** It had ended, but a process that it left was still printing after the grace. */
    UNFINISHED,
    /** It had ended in good order, or before it could read the request. */
    RETIRED
  }

  /** Whether the program did its work, with or without an answer line. */
  public boolean endedWell() {
    return kind == Kind.ANSWERED || (kind == Kind.EXITED && status == 0);
  }

  Reply with(JobFate told) {
    return new Reply(kind, answer, status, out, err, told);
  }

  public Reply as(Kind other) {
    return new Reply(other, answer, status, out, err, fate);
  }

  public boolean stoppedFromOutside() {
    return kind == Kind.EXITED && STOPPED.contains(status);
  }

  /** Whether it ended well or on SIGTERM, which is how {@code scancel} begins. */
  public boolean endedInOrder() {
    return endedWell() || status == 143;
  }
}
