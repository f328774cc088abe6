package org.pisa4j.internal.spark;

import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.spark.TarFiles.Item;
import org.pisa4j.internal.variators.definition.ProblemChoice;
import org.pisa4j.internal.variators.definition.Simulator;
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
 * @param unshipped files that every worker must have
 * @param keepsFolders whether the driver wants the designs' folders and the log
 */
record ProblemBundle(
    String id,
    String problem,
    Map<String, String> values,
    Map<String, String> files,
    List<String> unshipped,
    boolean keepsFolders)
    implements Serializable {
  /**
   * Lists what the run's archive must hold.
   *
   * @param journal lies in the run's folder, which is not shipped
   * @param items takes that list
   */
  static ProblemBundle of(
      ProblemChoice choice, Problem problem, @Nullable Path journal, List<Item> items) {
    ProblemProvider provider = choice.provider();
    Settings settings = choice.keys();
    Map<String, String> values = new HashMap<>();
    settings.entries().forEach(entry -> values.put(entry.key(), entry.text()));
    Map<String, String> files = new HashMap<>();
    for (Parameter<?> key : provider.parameters()) {
      if (settings.find(key).orElse(null) instanceof Path path && Files.isRegularFile(path)) {
        String name = "keys/" + items.size() + "/" + path.getFileName();
        files.put(key.key(), name);
        items.add(new Item(path, name, ""));
      }
    }
    String name = provider.name();
    List<String> unshipped = new ArrayList<>();
    if (problem instanceof Simulator simulator) {
      ProblemFolder folder = ProblemFolder.of(simulator.file(), journal);
      name = folder.name(String.valueOf(simulator.file().getFileName()));
      items.addAll(folder.items());
      unshipped.addAll(folder.unshipped());
    }
    String id = "pisa4j-" + UUID.randomUUID();
    return new ProblemBundle(id, name, values, files, unshipped, journal != null);
  }

  /** Spark would unpack a file named {@code .tar} itself, into a folder that all runs share. */
  String archive() {
    return id + ".bundle";
  }

  /** On a worker, where the archive is unpacked in the folder. */
  Problem make(Path folder) {
    for (String path : unshipped) {
      if (!Files.exists(Path.of(path))) {
        throw new BadInputException(
            path + ": is absent here, and the linked files are too large to be shipped");
      }
    }
    Settings settings = Settings.of(values);
    for (Map.Entry<String, String> file : files.entrySet()) {
      settings = settings.with(file.getKey(), folder.resolve(file.getValue()).toString(), "");
    }
    if (problem.startsWith(ProblemFolder.TOP)) {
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
