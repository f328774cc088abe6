package org.pisa4j.internal.variators.external;

import java.util.List;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.StringTokenizer;
import org.pisa4j.internal.text.Grammar;
import org.pisa4j.internal.text.Numbers;
import org.pisa4j.internal.text.Spelling;
import org.pisa4j.internal.variators.evaluation.Outcome;
import org.pisa4j.problem.EvaluationException;
import org.pisa4j.problem.Problem;
import org.pisa4j.problem.Variable;

/** The two lines of an exchange, as in the MOEA Framework's {@code ExternalProblem}. */
final class LineProtocol {
  private LineProtocol() {}

  /** Without its line end. */
  static String request(List<Variable> variables, double[] design) {
    StringJoiner line = new StringJoiner(" ");
    for (int i = 0; i < design.length; i++) {
      line.add(
          variables.get(i).integer() ? Long.toString((long) design[i]) : Numbers.exact(design[i]));
    }
    return line.toString();
  }

  /**
   * The numbers in an answer, which {@link Outcome#of} has yet to judge.
   *
   * @throws EvaluationException if it is not one number per objective and constraint
   */
  static double[] values(Problem problem, String answer) {
    int objectives = problem.objectives().size();
    int constraints = problem.constraints().size();
    StringTokenizer words = new StringTokenizer(answer, " \t\f\ufeff");
    double[] values = new double[words.countTokens()];
    for (int i = 0; i < values.length; i++) {
      String word = words.nextToken();
      OptionalDouble value = Numbers.parseOutput(word);
      if (value.isEmpty()) {
        String hint = word.contains(",") ? "; use decimal points, and blanks between numbers" : "";
        throw malformed(answer, Spelling.quote(word) + " is not a number" + hint);
      }
      values[i] = value.getAsDouble();
    }
    if (values.length != objectives + constraints) {
      throw malformed(
          answer,
          "expected "
              + Grammar.count(objectives, "objective")
              + (constraints == 0 ? "" : " and " + Grammar.count(constraints, "constraint"))
              + ", got "
              + Grammar.count(values.length, "number"));
    }
    return values;
  }

  private static EvaluationException malformed(String answer, String fault) {
    return new EvaluationException(
        "malformed answer " + Spelling.quote(answer.strip().replace('\t', ' ')) + ": " + fault);
  }
}
