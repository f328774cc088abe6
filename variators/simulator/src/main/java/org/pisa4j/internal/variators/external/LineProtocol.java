package org.pisa4j.internal.variators.external;

import java.util.List;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.StringTokenizer;
import org.pisa4j.internal.text.Grammar;
import org.pisa4j.internal.text.Numbers;
import org.pisa4j.internal.text.Spelling;
import org.pisa4j.internal.variators.formulas.Placeholders;
import org.pisa4j.internal.variators.values.Outcome;
import org.pisa4j.problem.Domain;

/** The two lines of an exchange, as in the MOEA Framework's {@code ExternalProblem}. */
final class LineProtocol {
  private LineProtocol() {}

  /** Without its line end. */
  static String request(List<Domain> domains, double[] design) {
    StringJoiner line = new StringJoiner(" ");
    for (int i = 0; i < design.length; i++) {
      Domain domain = domains.get(i);
      if (domain.choices().isEmpty()) {
        line.add(
            Placeholders.isWhole(domain)
                ? Long.toString((long) design[i])
                : Numbers.exact(design[i]));
      } else {
        line.add(domain.choices().get((int) design[i]));
      }
    }
    return line.toString();
  }

  /**
   * The numbers in an answer, which {@link Outcome#of} has yet to judge.
   *
   * @param expected what those numbers are, for a message
   * @throws AttemptFailure if it is not so many numbers
   */
  static double[] values(String answer, int count, String expected) {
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
    if (values.length != count) {
      throw malformed(
          answer, "expected " + expected + ", got " + Grammar.count(values.length, "number"));
    }
    return values;
  }

  private static AttemptFailure malformed(String answer, String fault) {
    return new AttemptFailure(
        Defects.ofMalformed(answer),
        "malformed answer " + Spelling.quote(answer.strip().replace('\t', ' ')) + ": " + fault);
  }
}
