package org.pisa4j.internal.monitor.report.findings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pisa4j.internal.monitor.report.designs.Quantity.Input;

/**
 * The terms that a fit may use, at some designs: polynomials of each variable up to the fourth
 * degree, a term for each choice, and as many products of two and three as there is room for.
 */
final class Terms {
  private static final int DEGREE = 4;
  private static final int ROOM = 600;
  private static final int CURVE_POINTS = 9;

  /**
   * A function of one variable.
   *
   * @param values at the designs
   * @param curve at evenly spaced places of the range that was tried, or at each choice
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Factor(int input, int degree, double[] values, double[] curve) {}

  private final int designs;
  private final List<List<Factor>> products = new ArrayList<>();
  private final List<List<Integer>> choices = new ArrayList<>();

  Terms(List<Input> inputs, int[] designs) {
    this.designs = designs.length;
    List<Factor> factors = new ArrayList<>();
    for (int v = 0; v < inputs.size(); v++) {
      Input input = inputs.get(v);
      if (input.cells().isNamed()) {
        double[] places = Arrays.stream(designs).mapToDouble(input.cells()::get).toArray();
        choices.add(
            Arrays.stream(places).distinct().sorted().mapToObj(place -> (int) place).toList());
        factors.addAll(ofChoices(v, places, choices.get(v)));
      } else {
        choices.add(List.of());
        factors.addAll(ofNumbers(v, Arrays.stream(designs).mapToDouble(input::share).toArray()));
      }
    }
    factors.forEach(factor -> products.add(List.of(factor)));
    for (int degree = 2; degree <= DEGREE; degree++) {
      List<List<Factor>> more = new ArrayList<>();
      multiply(factors, List.of(), degree, more);
      if (products.size() + more.size() > ROOM) {
        break;
      }
      products.addAll(more);
    }
  }

  /** Finds the products of several variables whose degrees add up, and gives up past the room. */
  private static void multiply(
      List<Factor> factors, List<Factor> start, int degree, List<List<Factor>> found) {
    if (degree == 0) {
      if (start.size() > 1) {
        found.add(start);
      }
      return;
    }
    int last = start.isEmpty() ? -1 : start.get(start.size() - 1).input();
    for (Factor factor : factors) {
      if (factor.input() > last && factor.degree() <= degree && found.size() <= ROOM) {
        List<Factor> longer = new ArrayList<>(start);
        longer.add(factor);
        multiply(factors, longer, degree - factor.degree(), found);
      }
    }
  }

  private static List<Factor> ofChoices(int input, double[] places, List<Integer> tried) {
    double mean = 1.0 / tried.size();
    return tried.stream()
        .limit(tried.size() == 1 ? 0 : ROOM)
        .map(
            own ->
                new Factor(
                    input,
                    1,
                    Arrays.stream(places).map(place -> (place == own ? 1 : 0) - mean).toArray(),
                    tried.stream()
                        .mapToDouble(place -> (place.equals(own) ? 1 : 0) - mean)
                        .toArray()))
        .toList();
  }

  private static List<Factor> ofNumbers(int input, double[] shares) {
    double[] distinct = Arrays.stream(shares).distinct().sorted().toArray();
    double low = distinct[0];
    double width = distinct[distinct.length - 1] - low;
    return IntStream.rangeClosed(1, Math.min(DEGREE, distinct.length - 1))
        .mapToObj(
            degree ->
                new Factor(
                    input,
                    degree,
                    Arrays.stream(shares)
                        .map(share -> legendre(degree, (share - low) / width))
                        .toArray(),
                    IntStream.range(0, CURVE_POINTS)
                        .mapToDouble(k -> legendre(degree, k / (CURVE_POINTS - 1.0)))
                        .toArray()))
        .toList();
  }

  /** These are uncorrelated over 0 to 1, so that each can be chosen for its own merit. */
  private static double legendre(int degree, double share) {
    double x = 2 * share - 1;
    return switch (degree) {
      case 1 -> x;
      case 2 -> (3 * x * x - 1) / 2;
      case 3 -> (5 * x * x - 3) * x / 2;
      default -> ((35 * x * x - 30) * x * x + 3) / 8;
    };
  }

  int size() {
    return products.size();
  }

  List<Factor> factors(int term) {
    return products.get(term);
  }

  /** The places of a variable's choices that were tried; none for a number. */
  List<Integer> choices(int input) {
    return choices.get(input);
  }

  /** Where each design lies in the range that was tried of a number, from 0 to 1. */
  double[] places(int input) {
    Factor linear =
        products.stream()
            .map(term -> term.get(0))
            .filter(factor -> factor.input() == input)
            .findFirst()
            .orElseThrow();
    return Arrays.stream(linear.values()).map(value -> (value + 1) / 2).toArray();
  }

  /** A term at each design. */
  double[] values(int term) {
    double[] values = new double[designs];
    Arrays.fill(values, 1);
    for (Factor factor : products.get(term)) {
      for (int i = 0; i < designs; i++) {
        values[i] *= factor.values()[i];
      }
    }
    return values;
  }
}
