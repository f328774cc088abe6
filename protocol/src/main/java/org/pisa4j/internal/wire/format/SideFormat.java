package org.pisa4j.internal.wire.format;

import java.util.ArrayList;
import java.util.List;
import org.pisa4j.internal.text.Limits;
import org.pisa4j.protocol.Individual;
import org.pisa4j.protocol.Newcomers;
import org.pisa4j.protocol.Offer;
import org.pisa4j.protocol.Request;

/** The text of the extension's side files, {@code gen} and {@code ask}. */
public final class SideFormat {
  private static final String NAME = "pisa-ext";
  private static final int VERSION = 1;
  private static final double[] NONE = {};

  /** An {@code ask} file: the request, and whether {@code sel} goes with it. */
  public record Ask(Request request, boolean parents) {}

  private SideFormat() {}

  static DataWriter head(DataWriter out, long crc) {
    return out.restart().field(NAME, VERSION).field("crc", crc);
  }

  /** Reads up to the checksum, which ties a side file to one turn. */
  public static void readHead(Tokens in, long crc) throws Unready {
    if (in.field(NAME, 0, Integer.MAX_VALUE) != VERSION) {
      throw in.unexpected("version " + VERSION);
    }
    if (in.field("crc", 0, 0xffff_ffffL) != crc) {
      throw in.unexpected("this turn's crc, " + crc);
    }
  }

  public static DataWriter gen(
      DataWriter out, long crc, List<Individual> individuals, Offer offer) {
    head(out, crc).field("budget", offer.budget()).field("used", offer.used());
    out.field("variables", offer.variables());
    if (offer.variables() > 0) {
      out.put("lower").numbers(offer.lower()).put("\nupper").numbers(offer.upper()).put('\n');
    }
    out.field("individuals", individuals.size());
    for (Individual individual : individuals) {
      out.whole(individual.id()).put(' ').number(individual.violation());
      out.numbers(offer.variables() > 0 ? individual.genes() : NONE).put('\n');
    }
    return out.put("END");
  }

  /** Reads what follows the head, and adds it to the individuals of the plain file. */
  public static Newcomers readGen(Tokens in, List<Individual> plain) throws Unready {
    long budget = in.field("budget", 1, Long.MAX_VALUE);
    long used = in.field("used", 0, Long.MAX_VALUE);
    int variables = (int) in.field("variables", 0, Limits.VARIABLES);
    double[] lower = readBounds(in, "lower", variables);
    double[] upper = readBounds(in, "upper", variables);
    for (int i = 0; i < variables; i++) {
      if (lower[i] > upper[i]) {
        throw in.malformed("the upper bound of variable " + (i + 1) + " is below its lower bound");
      }
    }
    if (in.field("individuals", 0, Limits.INDIVIDUALS) != plain.size()) {
      throw in.unexpected(plain.size() + " individuals, as in this turn's ini or var");
    }
    List<Individual> individuals = new ArrayList<>(plain.size());
    for (Individual individual : plain) {
      if (in.id() != individual.id()) {
        throw in.unexpected("id " + individual.id() + ", in the order of this turn's ini or var");
      }
      double violation = in.number("a violation");
      if (!(violation >= 0)) {
        throw in.unexpected("a violation of at least 0, or inf");
      }
      double[] genes = in.row(variables, false);
      individuals.add(new Individual(individual.id(), individual.objectives(), violation, genes));
    }
    in.end();
    return new Newcomers(individuals, new Offer(budget, used, lower, upper));
  }

  private static double[] readBounds(Tokens in, String name, int variables) throws Unready {
    if (variables == 0) {
      in.accept(name);
      return NONE;
    }
    in.keyword(name);
    return in.row(variables, false);
  }

  public static DataWriter ask(DataWriter out, long crc, Request request, int parents) {
    int[] result = request.result();
    head(out, crc).field("genes", request.genes() ? 1 : 0).field("parents", parents);
    out.field("limit", request.limit()).field("result", result.length);
    for (int i = 0; i < result.length; i++) {
      out.whole(result[i]).put(i + 1 < result.length ? ' ' : '\n');
    }
    out.field("points", request.pointCount());
    for (double[] point : request.points()) {
      for (int i = 0; i < point.length; i++) {
        out.inRow(point[i]).put(i + 1 < point.length ? ' ' : '\n');
      }
    }
    return out.put("END");
  }

  /** Reads what follows the head. */
  public static Ask readAsk(Tokens in, int mu, int variables, IdSet archive) throws Unready {
    boolean genes = in.field("genes", 0, 1) == 1;
    long parents = in.field("parents", 0, Limits.INDIVIDUALS);
    if (parents != 0 && parents != mu) {
      throw in.unexpected("0 parents or " + mu + ", which is mu");
    }
    int limit = (int) in.field("limit", 0, Integer.MAX_VALUE);
    int size = (int) in.field("result", 0, Limits.INDIVIDUALS);
    int[] result = PlainFormat.readIds(in, size, archive, "a result id that is in arc", true);
    int count = (int) in.field("points", 0, variables == 0 ? 0 : Limits.INDIVIDUALS);
    List<double[]> points = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      points.add(in.row(variables, true));
    }
    in.end();
    return new Ask(new Request(genes, limit, result, points), parents > 0);
  }
}
