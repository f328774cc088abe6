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
import org.pisa4j.internal.variators.evaluation.Evaluation;
import org.pisa4j.internal.variators.evaluation.Simulator;
import org.pisa4j.internal.variators.external.ProblemFile;
import org.pisa4j.internal.variators.run.Problems;
import org.pisa4j.problem.Problem;
import org.pisa4j.problem.ProblemProvider;
import org.pisa4j.protocol.BadInputException;
import org.pisa4j.protocol.Parameter;
import org.pisa4j.protocol.Settings;

/**
 * How a worker makes the run's problem, given the run's parcel.
 *
 * @param id tells this run from others in one JVM, and names its parcel
 * @param problem a provider's name, or the problem file's path in the parcel
 * @param files for each key that names a file, that file's path in the parcel
 * @param keepsFolders whether the driver wants the designs' folders
 */
record ProblemBundle(
    String id,
    String problem,
    Map<String, String> values,
    Map<String, String> files,
    boolean keepsFolders)
    implements Serializable {
  /** In the run's folder, it holds the parcel. */
  static final String SCRATCH = ".spark";

  private static final String HOME = "problem/";
  private static final long LARGEST_PARCEL = 1L << 30;

  /**
   * Writes the run's parcel into a folder.
   *
   * @param results the run's folder, which stays at home
   */
  static ProblemBundle pack(
      ProblemProvider provider,
      Problem problem,
      Settings settings,
      @Nullable Path results,
      Path into) {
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
      items.addAll(home(simulator.file(), results, settings));
    }
    ProblemBundle recipe =
        new ProblemBundle("pisa4j-" + UUID.randomUUID(), name, values, files, results != null);
    try {
      TarFiles.pack(items, Files.newOutputStream(into.resolve(recipe.parcel())));
    } catch (IOException e) {
      throw IoFaults.cannotWrite(into.resolve(recipe.parcel()), e);
    }
    return recipe;
  }

  private static List<Item> home(Path file, @Nullable Path results, Settings settings) {
    try {
      Path home = file.toAbsolutePath().resolveSibling("").toRealPath();
      List<Path> left = new ArrayList<>(List.of(home.resolve(".git")));
      if (results != null) {
        // Reading the journal or the folder's lock would also release them.
        Path run = results.toRealPath();
        left.addAll(Stream.of("", "designs", ".lock", SCRATCH).map(run::resolve).toList());
        settings.find(Evaluation.JOURNAL).ifPresent(j -> left.add(run.resolve(j.getFileName())));
      }
      List<Item> items = TarFiles.contents(home, HOME, p -> !left.contains(p) && !isOtherRun(p));
      if (TarFiles.size(items) > LARGEST_PARCEL) {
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

  String parcel() {
    return id + ".tar";
  }

  /** On a worker, where the parcel is unpacked in the folder. */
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
