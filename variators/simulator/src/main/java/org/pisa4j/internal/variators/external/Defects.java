package org.pisa4j.internal.variators.external;

import java.util.regex.Pattern;
import org.pisa4j.internal.variators.values.Outcome;

/**
 * Tells a fault in a simulator's code or set-up from a design that it could not solve. It reads the
 * causes that {@link Attempt} words, since those are all that a journal or a cluster hands back.
 */
final class Defects {
  private static final Pattern NO_EXCHANGE =
      Pattern.compile("exited with status (0|126|127)\\b|printed far more than an answer");

  /** How solvers say that they gave up, in place of an answer. */
  private static final Pattern GAVE_UP =
      Pattern.compile("(?i)verge|fail|infeasible|\\*{3}|#IND|\\b(nan|inf|none|null|na)\\b");

  /** Python and shells name the error in their last line, which the cause quotes. */
  private static final Pattern LAST_LINE =
      Pattern.compile(
          "\\b(Syntax|Indentation|Tab|Import|ModuleNotFound|Name)Error\\b"
              // None or a complex number is what a sound model may get from a bad design.
              + "|\\b(Type|Attribute)Error\\b(?!.*(NoneType|complex))"
              + "|too many values to unpack|can't open file|cannot open \\S+: No such file"
              + "|[Ss]yntax error|command not found|unrecognized (option|arguments)"
              + "|arguments are required|^exited with status \\d+: [Uu]sage:");

  /** Bash, Java, Node, Julia, R, Perl and Slurm say more after it. */
  private static final Pattern ANY_LINE =
      Pattern.compile(
          "Could not find or load main class|NoClassDefFoundError|ReferenceError|Cannot find module"
              + "|UndefVarError|could not find function|there is no package called|in @INC"
              + "|srun: (unrecognized option|error: (Unable to allocate resources|Invalid))"
              + "|syntax error near|execve\\(\\)");

  private static final Pattern NO_VALUE =
      Pattern.compile("the output '.*|'.*' is (NaN|-?Infinity)");

  private Defects() {}

  /** Whether the program ended well, and an output or formula had no value. */
  static boolean lacksValue(String cause) {
    return NO_VALUE.matcher(cause).matches();
  }

  static boolean isShownBy(Outcome.Failed failure) {
    String cause = failure.cause();
    if (cause.startsWith("malformed answer")) {
      return !GAVE_UP.matcher(cause).find();
    }
    return NO_EXCHANGE.matcher(cause).lookingAt()
        || (cause.startsWith("exited")
            && (LAST_LINE.matcher(cause).find()
                || ANY_LINE.matcher(cause + "\n" + failure.detail()).find()));
  }
}
