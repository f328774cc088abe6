package org.pisa4j.internal.variators.definition;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.variators.values.Outcome;
import org.pisa4j.problem.Fingerprinted;
import org.pisa4j.problem.Problem;

/** A problem that a program outside this JVM evaluates. Its fingerprint is all that defines it. */
public interface Simulator extends Problem, Fingerprinted {
  /** The copies of the program that serve one run. Thread-safe. */
  interface Session extends AutoCloseable {
    Outcome evaluate(double[] design);

    /** Evaluates a known design again, in a scratch folder that the outcome does not name. */
    Outcome probe(double[] design);

    /** Empties the program's log and returns what it held, for a worker to send home. */
    byte[] takeLog();

    @Override
    void close();
  }

  /**
   * Starts no process until the first design comes.
   *
   * @param folder takes the program's log and the designs' folders; with null, none is kept
   */
  Session open(@Nullable Path folder);

  /** Whether each design gets a folder, which its outcome names. */
  boolean hasFolders();

  /** A design's folder, relative to the run's, or "" if designs have none. */
  String folder(double[] design);

  /**
   * Reads some outputs, by their indices, from the folder of a design that ran earlier. Those that
   * it does not hold are left out.
   *
   * @param unwritten whether a file in that folder is still as it came with the template
   */
  Map<Integer, Double> readAgain(Path folder, List<Integer> outputs, Predicate<String> unwritten);

  /** The problem file. */
  Path file();

  /**
   * A digest of each file that the command names or the template holds, by its name. A program on
   * the PATH is named {@code PATH:word}. Only files that have changed are read again.
   *
   * @param folder the run's, which is left out should it lie in the template
   */
  default SortedMap<String, String> namedFiles(Path folder) {
    return namedFiles(folder, Set.of());
  }

  /** Likewise, without some of its {@link #argumentFiles}. */
  SortedMap<String, String> namedFiles(Path folder, Set<String> leftOut);

  /** Copies that started before now have loaded another model, and serve no further design. */
  void noteEdit();

  /**
   * Those names of {@link #namedFiles} that are arguments of the command and no script, and so may
   * be logs.
   */
  Set<String> argumentFiles();
}
