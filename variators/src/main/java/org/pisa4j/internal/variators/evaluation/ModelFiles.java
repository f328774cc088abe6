package org.pisa4j.internal.variators.evaluation;

import java.nio.file.Path;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.pisa4j.problem.Problem;

/**
 * The files of a problem's model at one moment.
 *
 * @param digests by name; none unless it is a simulator
 * @param arguments the names that may turn out to be logs
 */
public record ModelFiles(SortedMap<String, String> digests, Set<String> arguments) {
  /** The folder takes the results, and is left out should it lie in a template. */
  public static ModelFiles of(ProblemChoice choice, Path folder) {
    try (Problem problem = choice.provider().create(choice.keys())) {
      return problem instanceof Simulator simulator
          ? new ModelFiles(simulator.namedFiles(folder), simulator.argumentFiles())
          : new ModelFiles(new TreeMap<>(), Set.of());
    }
  }
}
