package org.pisa4j.internal.assess;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.pisa4j.internal.assess.files.FrontFile;
import org.pisa4j.internal.assess.runs.RunResult;

/** Points for tests, and the values that moocore and SciPy gave. */
public final class Fixtures {
  /** A line of expected.csv. */
  public record Expected(String file, String run, String name, String reference, double value) {}

  private Fixtures() {}

  /** From text such as "1 3; 3 1". */
  public static List<double[]> points(String text) {
    return text.isBlank()
        ? List.of()
        : Arrays.stream(text.split(";")).map(Fixtures::point).toList();
  }

  public static double[] point(String text) {
    return Arrays.stream(text.strip().split(" +")).mapToDouble(Double::parseDouble).toArray();
  }

  /** Whole numbers below {@code values}, so that ties and repeats are common. */
  public static double[][] grid(Random random, int count, int objectives, int values) {
    double[][] points = new double[count][objectives];
    for (double[] point : points) {
      Arrays.setAll(point, j -> random.nextInt(values));
    }
    return points;
  }

  public static double[][] sphere(Random random, int count, int objectives) {
    double[][] points = new double[count][objectives];
    for (double[] point : points) {
      Arrays.setAll(point, j -> Math.abs(random.nextGaussian()));
      double length = Math.sqrt(Arrays.stream(point).map(v -> v * v).sum());
      Arrays.setAll(point, j -> point[j] / length);
    }
    return points;
  }

  public static double[] all(double value, int objectives) {
    double[] point = new double[objectives];
    Arrays.fill(point, value);
    return point;
  }

  public static Path oracle(String name) {
    try {
      return Path.of(Fixtures.class.getResource("oracles/" + name).toURI());
    } catch (URISyntaxException e) {
      throw new AssertionError(e);
    }
  }

  public static List<List<double[]>> runs(String name) {
    return FrontFile.read(oracle(name)).stream().map(RunResult::points).toList();
  }

  /** The lines whose indicator matches a pattern. */
  public static List<Expected> expected(String names) {
    try {
      return Files.readAllLines(oracle("expected.csv")).stream()
          .skip(1)
          .map(line -> line.split(",", -1))
          .filter(cells -> cells[2].matches(names))
          .map(c -> new Expected(c[0], c[1], c[2], c[3], Double.parseDouble(c[4])))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
