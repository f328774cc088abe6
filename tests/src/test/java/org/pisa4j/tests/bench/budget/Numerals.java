package org.pisa4j.tests.bench.budget;

import java.util.Arrays;
import java.util.stream.Collectors;

/** Numbers on one line, separated by blanks. */
final class Numerals {
  private Numerals() {}

  static String line(double[] values) {
    return Arrays.stream(values).mapToObj(Double::toString).collect(Collectors.joining(" "));
  }

  static double[] parse(String line) {
    return Arrays.stream(line.strip().split(" +")).mapToDouble(Double::parseDouble).toArray();
  }
}
