package org.pisa4j.internal.variators.external;

import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pisa4j.internal.text.Numbers;
import org.pisa4j.internal.text.Spelling;
import org.pisa4j.internal.variators.listings.Reading;
import org.pisa4j.internal.variators.programs.Reply;
import org.pisa4j.internal.variators.values.Outcome;

/**
 * One try at one design.
 *
 * @param words the command as it was started
 * @param readings of the outputs that have a rule, by their indices
 * @param inStep whether the reply was a well-formed answer, so that the program may serve again
 */
record Attempt(
    List<String> words,
    String request,
    Reply reply,
    SortedMap<Integer, Reading> readings,
    Outcome outcome,
    boolean inStep) {
  /**
   * What passed between us and the program.
   *
   * @param failure the cause, if it printed text that fails a design
   */
  record Exchange(
      List<String> words,
      String request,
      Reply reply,
      Optional<String> failure,
      SortedMap<Integer, Reading> readings) {}

  private static final int QUOTED_LINES = 10;
  private static final int QUOTED_CHARS = 200;

  /** What srun adds to any job's standard error, which would hide the program's last line. */
  private static final Pattern SRUN_REMARK =
      Pattern.compile("(?m)^srun: (job \\d+ (queued|has been all)|.*Exited with exit code).*$");

  private static final Pattern ASIDE = Pattern.compile("(?i)\\W*+(note|warning)\\b");
  private static final Pattern ERROR = Pattern.compile("(?i)\\W*+(fatal )?error\\b");
  private static final Pattern FRAME =
      Pattern.compile("(?i)\\s*+(?:(?:error|warning|info)\\s*+:)?[\\s\\p{Punct}]*+");

  static Attempt of(ExternalProblem problem, double[] design, Exchange exchange, String folder) {
    Reply reply = exchange.reply();
    Outcome outcome;
    boolean inStep = false;
    try {
      outcome = Outcome.of(problem, problem.values(design, numbers(problem, exchange)), folder);
      inStep = true;
    } catch (AttemptFailure e) {
      outcome = e.outcome(folder);
    }
    if (outcome instanceof Outcome.Failed failed) {
      String detail =
          transcript(exchange.request(), reply) + quote("folder", folder) + hint(problem, reply);
      outcome = new Outcome.Failed(failed.kind(), failed.cause(), folder, detail);
    }
    return new Attempt(
        exchange.words(), exchange.request(), reply, exchange.readings(), outcome, inStep);
  }

  private static double[] numbers(ExternalProblem problem, Exchange exchange) {
    if (exchange.failure().isPresent()) {
      throw new AttemptFailure(Outcome.Failed.Kind.UNSOLVED, exchange.failure().get());
    }
    Quantities quantities = problem.quantities();
    double[] line = new double[0];
    if (quantities.onAnswerLine() > 0) {
      line =
          LineProtocol.values(
              answer(problem, exchange.reply()),
              quantities.onAnswerLine(),
              quantities.expectedLine());
    } else if (!exchange.reply().endedWell()) {
      throw fault(problem, exchange.reply());
    }
    double[] numbers = new double[line.length + exchange.readings().size()];
    int next = 0;
    for (int i = 0; i < numbers.length; i++) {
      Reading reading = exchange.readings().get(i);
      if (reading != null && reading.isMissing()) {
        Output output = quantities.outputs().get(i);
        throw new AttemptFailure(
            Outcome.Failed.Kind.VALUELESS,
            "the output "
                + Spelling.quote(output.name())
                + " is missing from "
                + output.source()
                + ": "
                + reading.fault());
      }
      numbers[i] = reading == null ? line[next++] : reading.value();
    }
    return numbers;
  }

  private static String answer(ExternalProblem problem, Reply reply) {
    if (reply.kind() != Reply.Kind.ANSWERED) {
      throw fault(problem, reply);
    }
    return reply.answer();
  }

  /** Why a reply is no answer. */
  private static AttemptFailure fault(ExternalProblem problem, Reply reply) {
    List<String> said = lastLines(complaint(SRUN_REMARK.matcher(reply.err()).replaceAll("")), 1);
    String last = said.isEmpty() ? "" : said.get(0).strip();
    // CalculiX and LAMMPS complain on standard output.
    String shown =
        last.isEmpty() && reply.status() != 0
            ? reply
                .out()
                .lines()
                .filter(line -> ERROR.matcher(line).lookingAt())
                .findFirst()
                .map(Reading::shown)
                .orElse("")
            : last;
    String cause =
        switch (reply.kind()) {
          case TIMED_OUT ->
              "timed out after " + Numbers.plain(problem.retryPolicy().seconds()) + " s";
          case FLOODED -> "printed far more than an answer";
          case UNFINISHED ->
              "ended, but a process that it left went on printing for longer than 'grace'";
          default ->
              "exited with status "
                  + reply.status()
                  + (reply.status() == 0 ? " and no answer" : "")
                  + (shown.isEmpty() ? "" : ": " + shown);
        };
    return new AttemptFailure(Defects.ofReply(reply, last), cause);
  }

  /**
   * The last line, or the last error if only a note or warning stands there. After a framed
   * summary, such as Gmsh's, it is the first error, from which the others follow.
   */
  private static String complaint(String err) {
    List<String> all = err.lines().filter(line -> !line.isBlank()).toList();
    List<String> lines = all.stream().filter(line -> !FRAME.matcher(line).matches()).toList();
    String last = lines.isEmpty() ? "" : lines.get(lines.size() - 1);
    Stream<String> errors = lines.stream().filter(line -> ERROR.matcher(line).lookingAt());
    if (!lines.isEmpty() && FRAME.matcher(all.get(all.size() - 1)).matches()) {
      return errors.findFirst().orElse(last);
    }
    return ASIDE.matcher(last).lookingAt() ? errors.reduce(last, (earlier, later) -> later) : last;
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
    return reply.kind() == Reply.Kind.EXITED
            && problem.quantities().onAnswerLine() > 0
            && (reply.out() + reply.err()).isBlank()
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
