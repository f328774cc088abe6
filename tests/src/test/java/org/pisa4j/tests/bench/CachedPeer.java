package org.pisa4j.tests.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import java.util.UUID;
import java.util.stream.Collectors;
import org.moeaframework.core.Algorithm;
import org.moeaframework.util.TypedProperties;
import org.pisa4j.internal.io.AtomicFiles;
import org.pisa4j.internal.random.Rng;
import org.pisa4j.internal.text.Numbers;
import org.pisa4j.problem.EvaluationException;
import org.pisa4j.problem.Problem;

/**
 * A peer whose fronts are kept on disk, since they take half an hour and seldom change. A file's
 * name digests the library's version, every setting and the problem's values at fixed designs.
 *
 * @param fresh whether to run again, and replace, what is there
 */
record CachedPeer(MoeaPeer peer, Path folder, boolean fresh) {
  private static final int FORMAT = 2;
  private static final int PROBES = 4;
  private static final String CRASHED = "# crashed";

  MoeaPeer.Run run(Task task, int seed) {
    Path file = file(task, seed);
    try {
      if (!fresh && Files.exists(file)) {
        List<String> lines = new ArrayList<>(Files.readAllLines(file));
        boolean crashed = lines.remove(CRASHED);
        return new MoeaPeer.Run(
            lines.stream().map(CachedPeer::point).toArray(double[][]::new), crashed);
      }
      MoeaPeer.Run run = peer.attempt(task, seed);
      Files.createDirectories(folder);
      AtomicFiles.write(file, (run.crashed() ? CRASHED + "\n" : "") + text(run.front()));
      return run;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Path file(Task task, int seed) {
    StringBuilder key = new StringBuilder();
    String jar = Algorithm.class.getProtectionDomain().getCodeSource().getLocation().getPath();
    key.append(FORMAT).append(jar.substring(jar.lastIndexOf('/'))).append(task);
    try (Problem problem = task.problem()) {
      TypedProperties properties = peer.properties(task, problem);
      for (String name : new TreeSet<>(properties.keySet())) {
        key.append(name).append(properties.getString(name));
      }
      key.append(problem.variables()).append(problem.objectives()).append(probes(problem));
    }
    UUID digest = UUID.nameUUIDFromBytes(key.toString().getBytes(StandardCharsets.UTF_8));
    return folder.resolve(task.name() + "-" + peer + "-" + seed + "-" + digest + ".txt");
  }

  private static String probes(Problem problem) {
    Rng rng = new Rng(1, Rng.Stream.ASSESSMENT);
    StringBuilder values = new StringBuilder();
    for (int probe = 0; probe < PROBES; probe++) {
      double[] design =
          problem.variables().stream()
              .mapToDouble(v -> v.nearest(v.lower() + rng.nextDouble() * (v.upper() - v.lower())))
              .toArray();
      try {
        values.append(text(new double[][] {problem.evaluate(design)}));
      } catch (EvaluationException e) {
        values.append("failed\n");
      }
    }
    return values.toString();
  }

  private static double[] point(String line) {
    return Arrays.stream(line.split(" ")).mapToDouble(Double::parseDouble).toArray();
  }

  /** A point per line, as PISA's tools and moocore read them. */
  static String text(double[][] points) {
    StringBuilder text = new StringBuilder();
    for (double[] point : points) {
      text.append(Arrays.stream(point).mapToObj(Numbers::exact).collect(Collectors.joining(" ")));
      text.append('\n');
    }
    return text.toString();
  }
}
