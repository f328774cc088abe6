package org.pisa4j.internal.variators.external;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.pisa4j.internal.text.Numbers;
import org.pisa4j.internal.variators.evaluation.Outcome;
import org.pisa4j.problem.EvaluationException;

/**
 * One try at one design.
 *
 * @param words the command as it was started
 * @param inStep whether the reply was a well-formed answer, so that the program may serve again
 */
record Attempt(List<String> words, String request, Reply reply, Outcome outcome, boolean inStep) {
  private static final int QUOTED_LINES = 10;
  private static final int QUOTED_CHARS = 200;

  /** What srun adds to any job's standard error, which would hide the program's last line. */
  private static final Pattern SRUN_REMARK =
      Pattern.compile("(?m)^srun: (job \\d+ (queued|has been all)|.*Exited with exit code).*$");

  static Attempt of(
      ExternalProblem problem, List<String> words, String request, Reply reply, String folder) {
    String cause;
    boolean inStep = false;
    try {
      double[] values = LineProtocol.values(problem, answer(problem, reply));
      Outcome outcome = Outcome.of(problem, values, folder);
      if (!(outcome instanceof Outcome.Failed failed)) {
        return new Attempt(words, request, reply, outcome, true);
      }
      cause = failed.cause();
      inStep = true;
    } catch (EvaluationException e) {
      cause = String.valueOf(e.getMessage());
    }
    String detail = transcript(request, reply) + hint(problem, reply);
    return new Attempt(words, request, reply, new Outcome.Failed(cause, folder, detail), inStep);
  }

  private static String answer(ExternalProblem problem, Reply reply) {
    return switch (reply.kind()) {
      case ANSWERED -> reply.answer();
      case TIMED_OUT ->
          throw new EvaluationException(
              "timed out after " + Numbers.plain(problem.retryPolicy().seconds()) + " s");
      case FLOODED -> throw new EvaluationException("printed far more than an answer");
      case UNFINISHED ->
          throw new EvaluationException(
              "ended, but a process that it left went on printing for longer than 'grace'");
      case EXITED, RETIRED -> {
        List<String> said = lastLines(SRUN_REMARK.matcher(reply.err()).replaceAll(""), 1);
        throw new EvaluationException(
            "exited with status "
                + reply.status()
                + (reply.status() == 0 ? " and no answer" : "")
                + (said.isEmpty() ? "" : ": " + said.get(0).strip()));
      }
    };
  }

  /** The exchange, a labelled line for each line of it. */
  static String transcript(String request, Reply reply) {
    return quote("sent", request)
        + quote("answer", reply.answer())
        + (reply.out().strip().equals(reply.answer().strip()) ? "" : quote("stdout", reply.out()))
        + quote("stderr", reply.err());
  }

  private static String hint(ExternalProblem problem, Reply reply) {
    if (reply.kind() == Reply.Kind.TIMED_OUT && !problem.command().once()) {
      return reply.out().isBlank()
          ? "It printed no answer. " + SimulatorPool.FLUSH_HINT + "\n"
          : "An answer must end with a line feed.\n";
    }
    return reply.kind() == Reply.Kind.EXITED && (reply.out() + reply.err()).isBlank()
        ? "It printed nothing. An answer goes to standard output, and must be flushed.\n"
        : "";
  }

  private static String quote(String label, String text) {
    return lastLines(text, QUOTED_LINES).stream()
        .map(line -> "  " + (label + ":   ").substring(0, 8) + line + "\n")
        .collect(Collectors.joining());
  }

  /** Cut short and without control characters, since they go to terminals and tables. */
  private static List<String> lastLines(String text, int count) {
    List<String> lines = text.lines().filter(line -> !line.isBlank()).toList();
    return lines.subList(Math.max(0, lines.size() - count), lines.size()).stream()
        .map(line -> line.length() > QUOTED_CHARS ? line.substring(0, QUOTED_CHARS) + "..." : line)
        .map(line -> line.replace('\t', ' ').replaceAll("[\\p{Cc}\\p{Cs}]", "?").stripTrailing())
        .toList();
  }
}
