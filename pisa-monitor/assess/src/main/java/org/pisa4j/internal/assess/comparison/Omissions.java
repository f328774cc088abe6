package org.pisa4j.internal.assess.comparison;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.pisa4j.internal.assess.comparison.Scores.Sample;
import org.pisa4j.internal.assess.comparison.Scores.Value;
import org.pisa4j.internal.text.Grammar;

/** The sentences of a verdict that name the runs which are missing or empty. */
record Omissions(List<ProblemAssessment> problems) {
  /** Selectors that take no part, which limits what the headline can mean. */
  List<String> selectors() {
    return sentence(
        "Not compared, for want of a finished run: ",
        (problem, s) -> sample(problem, s).values().isEmpty() ? sample(problem, s).selector() : "");
  }

  List<String> runs() {
    List<String> sentences = new ArrayList<>();
    sentences.addAll(
        sentence(
            "Left out as failed or not yet made: ",
            (problem, s) -> runsOf(problem, s, problem.selectors().get(s).missingRuns())));
    sentences.addAll(
        sentence(
            "Ranked last for want of a feasible point: ",
            (problem, s) ->
                runsOf(
                    problem,
                    s,
                    sample(problem, s).values().stream()
                        .filter(value -> !value.feasible())
                        .map(Value::run)
                        .toList())));
    sentences.addAll(
        sentence(
            "The numbers of runs differ: ",
            (problem, s) ->
                hasUnequalRuns(problem)
                    ? sample(problem, s).selector() + " has " + given(problem, s)
                    : ""));
    return sentences;
  }

  private static boolean hasUnequalRuns(ProblemAssessment problem) {
    return IntStream.range(0, problem.selectors().size())
        .anyMatch(s -> given(problem, s) != given(problem, 0));
  }

  private static int given(ProblemAssessment problem, int selector) {
    return sample(problem, selector).values().size()
        + problem.selectors().get(selector).missingRuns().size();
  }

  private static Sample sample(ProblemAssessment problem, int selector) {
    return problem.scores().get(0).samples().get(selector);
  }

  private static String runsOf(ProblemAssessment problem, int selector, List<Integer> runs) {
    return runs.isEmpty()
        ? ""
        : Grammar.numbered("run", runs) + " of " + sample(problem, selector).selector();
  }

  /** Each selector's phrase, said once with all the problems on which it holds; "" is none. */
  private List<String> sentence(
      String opening, BiFunction<ProblemAssessment, Integer, String> phrase) {
    Map<String, List<String>> places = new LinkedHashMap<>();
    for (ProblemAssessment problem : problems) {
      for (int s = 0; s < problem.selectors().size(); s++) {
        places
            .computeIfAbsent(phrase.apply(problem, s), unused -> new ArrayList<>())
            .add(problem.label());
      }
    }
    places.remove("");
    List<String> parts = new ArrayList<>();
    places.forEach(
        (text, labels) ->
            parts.add(text + (problems.size() > 1 ? " on " + Grammar.list(labels) : "")));
    return parts.isEmpty() ? List.of() : List.of(opening + String.join("; ", parts) + ".");
  }
}
