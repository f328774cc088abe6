package org.pisa4j.internal.variators.external;

import java.util.List;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.StringTokenizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pisa4j.internal.text.Numbers;
import org.pisa4j.internal.text.Spelling;
import org.pisa4j.internal.variators.evaluation.Outcome;
import org.pisa4j.problem.EvaluationException;
import org.pisa4j.problem.Problem;
import org.pisa4j.problem.Variable;

/** The two lines of an exchange, as in the MOEA Framework's {@code ExternalProblem}. */
final class LineProtocol {
  /** Fortran drops the letter before an exponent of three digits: {@code 0.15-103}. */
  private static final Pattern BARE_EXPONENT = Pattern.compile("([+-]?\\d*+\\.\\d++)([+-]\\d{3})");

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
      OptionalDouble value = number(word);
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
              + counted(objectives, "objective")
              + (constraints == 0 ? "" : " and " + counted(constraints, "constraint"))
              + ", got "
              + counted(values.length, "number"));
    }
    return values;
  }

  private static OptionalDouble number(String word) {
    OptionalDouble value = Numbers.parse(word);
    if (value.isPresent()) {
      return value;
    }
    Matcher fortran = BARE_EXPONENT.matcher(word);
    return fortran.matches() ? Numbers.parse(fortran.group(1) + "E" + fortran.group(2)) : value;
  }

  private static EvaluationException malformed(String answer, String fault) {
    return new EvaluationException(
        "malformed answer " + Spelling.quote(answer.strip().replace('\t', ' ')) + ": " + fault);
  }

  private static String counted(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
