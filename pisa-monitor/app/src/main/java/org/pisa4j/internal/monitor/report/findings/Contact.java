package org.pisa4j.internal.monitor.report.findings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import org.pisa4j.internal.monitor.report.designs.Designs;
import org.pisa4j.internal.monitor.report.designs.Quantity;
import org.pisa4j.internal.monitor.report.designs.Quantity.Condition;
import org.pisa4j.internal.monitor.report.designs.Quantity.Input;
import org.pisa4j.internal.monitor.report.designs.Standing;

/**
 * How the result lies against one limit of a constraint, or one bound of a variable.
 *
 * @param designs those of the result that lie against it
 * @param from the least value among them, and {@code to} the greatest; if there are none, both are
 *     the result's nearest value
 * @param broken how many of all designs broke the limit
 */
public record Contact(
    Quantity column,
    String relation,
    double limit,
    int designs,
    double from,
    double to,
    int broken) {
  /** Of a variable's range. */
  private static final double NEAR_BOUND = 0.02;

  /** Of the usual distance from a limit, which a limit of 0 or a huge outlier does not upset. */
  private static final double NEAR_LIMIT = 0.05;

  private static final double ON_LIMIT = 1e-4;
  private static final int SAMPLE = 30;

  /** Every constraint, and the bounds that some design lies against; the most touched first. */
  public static List<Contact> of(Designs designs) {
    int[] result = designs.where(Standing.RESULT::equals);
    List<Input> inputs = designs.table().all(Input.class);
    List<Contact> contacts = new ArrayList<>();
    List<Condition> conditions = designs.table().all(Condition.class);
    if (!conditions.isEmpty()) {
      int[] answered = designs.where(one -> one.isFeasible() || one == Standing.INFEASIBLE);
      int[] sample = Spread.of(inputs, answered, SAMPLE);
      conditions.forEach(condition -> contacts.add(limit(condition, result, answered, sample)));
    }
    for (Input input : inputs) {
      if (input.varies() && !input.cells().isNamed()) {
        int[] low = Arrays.stream(result).filter(i -> input.share(i) <= NEAR_BOUND).toArray();
        int[] high = Arrays.stream(result).filter(i -> input.share(i) >= 1 - NEAR_BOUND).toArray();
        contacts.add(of(input, ">=", input.variable().lower(), low, Double.NaN, 0));
        contacts.add(of(input, "<=", input.variable().upper(), high, Double.NaN, 0));
      }
    }
    contacts.removeIf(contact -> contact.designs == 0 && contact.column instanceof Input);
    contacts.sort(
        Comparator.comparingInt(Contact::designs)
            .reversed()
            .thenComparing(Comparator.comparingInt(Contact::broken).reversed()));
    return contacts;
  }

  private static Contact limit(Condition condition, int[] result, int[] answered, int[] sample) {
    double[] distances =
        Arrays.stream(sample)
            .mapToDouble(condition::slack)
            .map(Math::abs)
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    double usual = distances.length == 0 ? 0 : NEAR_LIMIT * distances[distances.length / 2];
    // Repairs may put most designs on the limit, so that the usual distance is only rounding.
    double near = Math.max(usual, ON_LIMIT * Math.abs(condition.limit().value()));
    String relation = condition.limit().relation();
    // Some constraints answer with the limit itself whenever they are met, however easily.
    boolean graded =
        Arrays.stream(answered).anyMatch(i -> condition.slack(i) > condition.limit().tolerance());
    IntPredicate against = i -> relation.equals("=") || (graded && condition.slack(i) <= near);
    double nearest =
        Arrays.stream(result)
            .boxed()
            .min(Comparator.comparingDouble(condition::slack))
            .map(condition.cells()::get)
            .orElse(Double.NaN);
    int broken = (int) Arrays.stream(answered).filter(i -> condition.slack(i) < 0).count();
    return of(
        condition,
        relation,
        condition.limit().value(),
        Arrays.stream(result).filter(against).toArray(),
        nearest,
        broken);
  }

  private static Contact of(
      Quantity column, String relation, double limit, int[] against, double nearest, int broken) {
    double[] values = Arrays.stream(against).mapToDouble(column.cells()::get).sorted().toArray();
    return values.length == 0
        ? new Contact(column, relation, limit, 0, nearest, nearest, broken)
        : new Contact(
            column, relation, limit, values.length, values[0], values[values.length - 1], broken);
  }
}
