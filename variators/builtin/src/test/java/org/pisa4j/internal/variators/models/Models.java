package org.pisa4j.internal.variators.models;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pisa4j.internal.variators.extrusion.ExtrusionProvider;
import org.pisa4j.internal.variators.hpt.HptProvider;
import org.pisa4j.internal.variators.traits.Batched;
import org.pisa4j.internal.variators.values.Outcome;
import org.pisa4j.problem.Objective;
import org.pisa4j.problem.Problem;
import org.pisa4j.protocol.Settings;

/** What the tests of both models need. */
public final class Models {
  private Models() {}

  /** The problem with keys and values in turn. */
  public static Problem create(String name, String... keys) {
    Settings settings = Settings.NONE;
    for (int i = 0; i < keys.length; i += 2) {
      settings = settings.with(keys[i], keys[i + 1], "");
    }
    return (name.equals("hpt") ? new HptProvider() : new ExtrusionProvider()).create(settings);
  }

  /** A copy of the shipped file with texts and their replacements in turn. */
  public static String edited(String name, Path folder, String... edits) throws IOException {
    String text = ModelFile.resource(name + ".toml");
    for (int i = 0; i < edits.length; i += 2) {
      assertThat(text).contains(edits[i]);
      text = text.replaceFirst(Pattern.quote(edits[i]), edits[i + 1]);
    }
    return Files.writeString(folder.resolve("model.toml"), text).toString();
  }

  public static double[] numbers(String text) {
    return Stream.of(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
  }

  /**
   * Asserts finite values, and feasible wire values from 0 to below the worst. Returns how many
   * corners are feasible.
   */
  public static int checkCorners(Problem problem) {
    List<double[]> corners =
        IntStream.range(0, 1024)
            .mapToObj(
                bits ->
                    IntStream.range(0, 10)
                        .mapToDouble(
                            v ->
                                (bits >> v & 1) == 0
                                    ? problem.variables().get(v).lower()
                                    : problem.variables().get(v).upper())
                        .toArray())
            .toList();
    int feasible = 0;
    List<double[]> results =
        problem instanceof Batched batched
            ? batched.evaluateAll(corners)
            : corners.stream().map(problem::evaluate).toList();
    for (double[] result : results) {
      Outcome outcome = Outcome.of(problem, result, "");
      assertThat(outcome).isInstanceOf(Outcome.Evaluated.class);
      Outcome.Evaluated values = (Outcome.Evaluated) outcome;
      feasible += values.violation() == 0 ? 1 : 0;
      for (int k = 0; values.violation() == 0 && k < values.objectives().length; k++) {
        Objective objective = problem.objectives().get(k);
        assertThat(objective.wire(values.objectives()[k]))
            .as(objective.name())
            .isNotNegative()
            .isLessThan(objective.worst());
      }
    }
    return feasible;
  }
}
