package org.pisa4j.internal.variators.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.ServiceLoader;
import org.pisa4j.problem.Problem;
import org.pisa4j.problem.ProblemProvider;
import org.pisa4j.protocol.Settings;

/** Finds the benchmarks as users do, through the service file. */
final class Benchmarks {
  private static final List<ProblemProvider> PROVIDERS =
      ServiceLoader.load(ProblemProvider.class).stream()
          .filter(provider -> BenchmarkProvider.class.isAssignableFrom(provider.type()))
          .map(ServiceLoader.Provider::get)
          .toList();

  private Benchmarks() {}

  static List<String> names() {
    return PROVIDERS.stream().map(ProblemProvider::name).toList();
  }

  /** From a name and its settings, as in "wfg1 m=5 n=30 bias=0.2". */
  static Problem of(String words) {
    String[] word = words.split(" ");
    Settings settings = Settings.NONE;
    for (int i = 1; i < word.length; i++) {
      String[] pair = word[i].split("=");
      String key =
          switch (pair[0]) {
            case "m" -> ProblemProvider.OBJECTIVES.key();
            case "n" -> ProblemProvider.VARIABLES.key();
            default -> pair[0];
          };
      settings = settings.with(key, pair[1], "run.txt:" + i);
    }
    return PROVIDERS.get(names().indexOf(word[0])).create(settings);
  }

  static boolean isFeasible(Problem problem, double[] values) {
    int m = problem.objectives().size();
    for (int c = m; c < values.length; c++) {
      if (problem.constraints().get(c - m).violation(values[c]) > 0) {
        return false;
      }
    }
    return true;
  }

  static double[] numbers(String text) {
    return Arrays.stream(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
  }
}
