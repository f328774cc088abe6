package org.pisa4j.internal.variators.definition;

import java.nio.file.Path;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.pisa4j.internal.text.Spelling;
import org.pisa4j.problem.Problem;

/**
 * The files of a problem's model at one moment.
 *
 * @param digests by name; none unless it is a simulator
 * @param arguments the names that may turn out to be logs
 */
public record ModelFiles(SortedMap<String, String> digests, Set<String> arguments) {
  /** Starts the name of a choice's property that a deck or command holds. It counts as a file. */
  public static final String PROPERTY = "PROPERTY:";

  /** Starts an entry that only names the template's folder. */
  public static final String TEMPLATE = "TEMPLATE:";

  /** Starts the name of a program that is found on the PATH. */
  public static final String ON_PATH = "PATH:";

  /** One of the model's files, for a message. */
  public static String describe(String name) {
    if (name.startsWith(PROPERTY)) {
      return "the property " + Spelling.quote(name.substring(PROPERTY.length()));
    }
    return name.startsWith(ON_PATH)
        ? "the program that the PATH gives for " + Spelling.quote(name.substring(ON_PATH.length()))
        : Spelling.quote(name);
  }

  /** The folder takes the results, and is left out should it lie in a template. */
  public static ModelFiles of(ProblemChoice choice, Path folder) {
    try (Problem problem = choice.provider().create(choice.keys())) {
      return problem instanceof Simulator simulator
          ? new ModelFiles(simulator.namedFiles(folder), simulator.argumentFiles())
          : new ModelFiles(new TreeMap<>(), Set.of());
    }
  }
}
