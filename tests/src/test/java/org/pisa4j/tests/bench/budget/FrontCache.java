package org.pisa4j.tests.bench.budget;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Supplier;

/** Keeps the fronts that take long to make and do not depend on our search. */
final class FrontCache {
  private FrontCache() {}

  static double[][] get(String name, Supplier<double[][]> maker) {
    Path file = Path.of(System.getProperty("pisa4j.root", "."), "tests/target/budget", name);
    try {
      if (!Files.exists(file)) {
        double[][] front = maker.get();
        Files.createDirectories(file.getParent());
        Files.write(file, Arrays.stream(front).map(Numerals::line).toList());
      }
      return Files.readAllLines(file).stream().map(Numerals::parse).toArray(double[][]::new);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
