package org.pisa4j.internal.monitor.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.pisa4j.internal.io.AtomicFiles;
import org.pisa4j.internal.parameters.ConfigFile;
import org.pisa4j.internal.parameters.Selectors;
import org.pisa4j.internal.wire.Pace;
import org.pisa4j.protocol.Config;

/** Short runs that load what most commands load, so that the launcher can archive those classes. */
final class ClassPreloader {
  static final String PROPERTY = "pisa4j.preload";

  private ClassPreloader() {}

  /** Its argument is an empty folder. */
  static void run(Path folder) {
    String base = folder.resolve("PISA_").toString();
    Path selector = folder.resolve("selector.txt");
    Path variator = folder.resolve("variator.txt");
    AtomicFiles.write(Path.of(base + "cfg"), ConfigFile.format(new Config(20, 20, 20, 3)));
    AtomicFiles.write(selector, "seed 1\ntournament 2\n");
    AtomicFiles.write(
        variator, "maxgen 9\neta_mutation 20\nresults " + folder.resolve("pair") + "\n");
    Pace pace = new Pace(0.01, 30);
    CompletableFuture<Void> partner =
        CompletableFuture.runAsync(() -> Servers.variator(variator, base, pace));
    Servers.selector(Selectors.DEFAULT, selector, base, pace);
    partner.join();
    for (String name : Selectors.CATALOGUE.names()) {
      solve(folder.resolve(name), "dtlz2", "--selector", name, "--in-process");
    }
    solve(folder.resolve("model"), "hpt", "--in-process");
    solve(folder.resolve("processes"), "extrusion", "--selector", "nsga2");
  }

  private static void solve(Path out, String problem, String... more) {
    List<String> words =
        new ArrayList<>(
            List.of(
                "solve",
                "--problem",
                problem,
                "--out",
                out.toString(),
                "--population",
                "10",
                "--evaluations",
                "30"));
    words.addAll(List.of(more));
    Commands.run(words.toArray(new String[0]));
  }
}
