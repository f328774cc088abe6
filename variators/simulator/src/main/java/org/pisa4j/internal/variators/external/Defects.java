package org.pisa4j.internal.variators.external;

import java.util.Set;
import java.util.regex.Pattern;
import org.pisa4j.internal.variators.programs.Reply;
import org.pisa4j.internal.variators.values.Outcome.Failed.Kind;

/**
 * Tells a fault in a simulator's code or set-up from a design that it could not solve, by what the
 * simulator printed.
 */
final class Defects {
  /** Statuses of a program that ended with no answer, or that a shell could not start. */
  private static final Set<Integer> NO_EXCHANGE = Set.of(0, 126, 127);

  /** How solvers say that they gave up, in place of an answer. */
  private static final Pattern GAVE_UP =
      Pattern.compile("(?i)verge|fail|infeasible|\\*{3}|#IND|\\b(nan|inf|none|null|na)\\b");

  /** Python and shells name the error in their last line. */
  private static final Pattern LAST_LINE =
      Pattern.compile(
          "\\b(Syntax|Indentation|Tab|Import|ModuleNotFound|Name)Error\\b"
              // None or a complex number is what a sound model may get from a bad design.
              + "|\\b(Type|Attribute)Error\\b(?!.*(NoneType|complex))"
              + "|too many values to unpack|can't open file|cannot open \\S+: No such file"
              + "|[Ss]yntax error|command not found|unrecognized (option|arguments)"
              + "|arguments are required|^[Uu]sage:");

  /** Bash, Java, Node, Julia, R, Perl and Slurm say more after it. */
  private static final Pattern ANY_LINE =
      Pattern.compile(
          "Could not find or load main class|NoClassDefFoundError|ReferenceError|Cannot find module"
              + "|UndefVarError|could not find function|there is no package called|in @INC"
              + "|srun: (unrecognized option|error: (Unable to allocate resources|Invalid))"
              + "|syntax error near|execve\\(\\)");

  private Defects() {}

  /** Of an answer that is not the numbers that were expected. */
  static Kind ofMalformed(String answer) {
    return GAVE_UP.matcher(answer).find() ? Kind.UNSOLVED : Kind.DEFECT;
  }

  /** Of a reply that is no answer, and whose standard error ends in that line. */
  static Kind ofReply(Reply reply, String lastLine) {
    boolean defect =
        switch (reply.kind()) {
          case FLOODED -> true;
          case TIMED_OUT, UNFINISHED -> false;
          default ->
              NO_EXCHANGE.contains(reply.status())
                  || LAST_LINE.matcher(lastLine).find()
                  || ANY_LINE.matcher(Attempt.transcript("", reply)).find();
        };
    return defect ? Kind.DEFECT : Kind.UNSOLVED;
  }
}
