package org.pisa4j.internal.spark;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.spark.TarFiles.Item;
import org.pisa4j.internal.text.IoFaults;
import org.pisa4j.internal.variators.evaluation.ProblemChoice;
import org.pisa4j.internal.variators.evaluation.Simulator;
import org.pisa4j.internal.variators.external.ProblemFile;
import org.pisa4j.internal.variators.run.Problems;
import org.pisa4j.problem.Problem;
import org.pisa4j.problem.ProblemProvider;
import org.pisa4j.protocol.BadInputException;
import org.pisa4j.protocol.Parameter;
import org.pisa4j.protocol.Settings;

/**
 * How a worker makes the run's problem, given the run's archive.
 *
 * @param id tells this run from others in one JVM, and names its archive
 * @param problem a provider's name, or the problem file's path in the archive
 * @param files for each key that names a file, that file's path in the archive
 * @param keepsFolders whether the driver wants the designs' folders
 */
record ProblemBundle(
    String id,
    String problem,
    Map<String, String> values,
    Map<String, String> files,
    boolean keepsFolders)
    implements Serializable {
  /** In the run's folder, it holds the archive. */
  static final String SCRATCH = ".spark";

  private static final String HOME = "problem/";
  private static final long LARGEST_ARCHIVE = 1L << 30;

  /**
   * Writes the run's archive into a folder.
   *
   * @param journal lies in the run's folder, which is not shipped
   */
  static ProblemBundle pack(
      ProblemChoice choice, Problem problem, @Nullable Path journal, Path into) {
    ProblemProvider provider = choice.provider();
    Settings settings = choice.keys();
    Map<String, String> values = new HashMap<>();
    settings.entries().forEach(entry -> values.put(entry.key(), entry.text()));
    Map<String, String> files = new HashMap<>();
    List<Item> items = new ArrayList<>();
    for (Parameter<?> key : provider.parameters()) {
      if (settings.find(key).orElse(null) instanceof Path path && Files.isRegularFile(path)) {
        String name = "keys/" + items.size() + "/" + path.getFileName();
        files.put(key.key(), name);
        items.add(new Item(path, name));
      }
    }
    String name = provider.name();
    if (problem instanceof Simulator simulator) {
      name = HOME + simulator.file().getFileName();
      items.addAll(home(simulator.file(), journal));
    }
    ProblemBundle bundle =
        new ProblemBundle("pisa4j-" + UUID.randomUUID(), name, values, files, journal != null);
    try {
      TarFiles.pack(items, Files.newOutputStream(into.resolve(bundle.archive())));
    } catch (IOException e) {
      throw IoFaults.cannotWrite(into.resolve(bundle.archive()), e);
    }
    return bundle;
  }

  private static List<Item> home(Path file, @Nullable Path journal) {
    try {
      Path home = file.toAbsolutePath().resolveSibling("").toRealPath();
      List<Path> left = new ArrayList<>(List.of(home.resolve(".git")));
      if (journal != null) {
        // Reading the journal or the folder's lock would also release them.
        Path run = journal.toAbsolutePath().resolveSibling("").toRealPath();
        left.addAll(Stream.of("", "designs", ".lock", SCRATCH).map(run::resolve).toList());
        left.add(run.resolve(journal.getFileName()));
      }
      List<Item> items = TarFiles.contents(home, HOME, p -> !left.contains(p) && !isOtherRun(p));
      if (TarFiles.size(items) > LARGEST_ARCHIVE) {
        throw new BadInputException(
            home
                + ": holds more than the 1 GB that can be shipped to the workers; give "
                + file.getFileName()
                + " a folder of its own, and install large files on the workers");
      }
      return items;
    } catch (IOException e) {
      throw IoFaults.cannotRead(file.toAbsolutePath().resolveSibling(""), e);
    }
  }

  private static boolean isOtherRun(Path path) {
    return Files.exists(path.resolve("journal")) && Files.exists(path.resolve("evaluations.csv"));
  }

  String archive() {
    return id + ".tar";
  }

  /** On a worker, where the archive is unpacked in the folder. */
  Problem make(Path folder) {
    Settings settings = Settings.of(values);
    for (Map.Entry<String, String> file : files.entrySet()) {
      settings = settings.with(file.getKey(), folder.resolve(file.getValue()).toString(), "");
    }
    if (problem.startsWith(HOME)) {
      return ProblemFile.provider(folder.resolve(problem)).create(settings);
    }
    ProblemProvider provider = Problems.CATALOGUE.lookUp(problem);
    if (provider == null) {
      throw new BadInputException(
          "no jar has the problem '" + problem + "'; only jars are shipped");
    }
    return provider.create(settings);
  }
}
