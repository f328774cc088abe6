package org.pisa4j.internal.wire.format;

import java.util.ArrayList;
import java.util.List;
import org.pisa4j.internal.parameters.ShortValues;
import org.pisa4j.internal.text.Limits;
import org.pisa4j.protocol.Individual;

/** The text of {@code ini}, {@code var}, {@code sel} and {@code arc}. */
public final class PlainFormat {
  private PlainFormat() {}

  /** Returns the length of the longest value. */
  public static int individuals(
      DataWriter out, List<Individual> individuals, int dim, boolean shortValues) {
    int longest = 0;
    out.restart().whole((long) individuals.size() * (dim + 1)).put('\n');
    for (Individual individual : individuals) {
      out.whole(individual.id());
      for (double value : individual.objectives()) {
        int start = out.put(' ').length();
        if (shortValues && Double.isFinite(value)) {
          out.put(ShortValues.text(value));
        } else {
          out.number(value);
        }
        longest = Math.max(longest, out.length() - start);
      }
      out.put(' ').put('\n');
    }
    out.put("END");
    return longest;
  }

  public static DataWriter ids(DataWriter out, int[] ids) {
    out.restart().whole(ids.length).put('\n');
    for (int id : ids) {
      out.whole(id).put('\n');
    }
    return out.put("END");
  }

  public static List<Individual> readIndividuals(Tokens in, int dim, IdSet alive) throws Unready {
    in.requireData();
    long count = in.whole("a count", 1, (long) Limits.INDIVIDUALS * (dim + 1));
    if (count % (dim + 1) != 0) {
      throw in.unexpected("a count of individuals times " + (dim + 1) + ", as dim is " + dim);
    }
    in.requireRoom(count, "numbers");
    int size = (int) (count / (dim + 1));
    List<Individual> individuals = new ArrayList<>(size);
    IdSet seen = new IdSet();
    double[] objectives = new double[dim];
    for (int i = 0; i < size; i++) {
      int id = in.id();
      if (alive.contains(id) || !seen.add(id)) {
        throw in.unexpected("an id that is not in use");
      }
      for (int j = 0; j < dim; j++) {
        objectives[j] = in.number("an objective value");
      }
      individuals.add(new Individual(id, objectives));
    }
    in.end();
    return individuals;
  }

  public static int[] readArchive(Tokens in, IdSet alive) throws Unready {
    in.requireData();
    int count = (int) in.whole("a count", 1, Limits.INDIVIDUALS);
    int[] ids = readIds(in, count, alive, "the id of a living individual", true);
    in.end();
    return ids;
  }

  public static int[] readParents(Tokens in, int mu, IdSet archive) throws Unready {
    in.requireData();
    if (in.whole("a count", 1, Limits.INDIVIDUALS) != mu) {
      throw in.unexpected("a count of " + mu + ", which is mu");
    }
    int[] ids = readIds(in, mu, archive, "an id that is in the archive", false);
    in.end();
    return ids;
  }

  static int[] readIds(Tokens in, int count, IdSet allowed, String expected, boolean distinct)
      throws Unready {
    in.requireRoom(count, "ids");
    int[] ids = new int[count];
    IdSet seen = new IdSet();
    for (int i = 0; i < count; i++) {
      ids[i] = in.id();
      if (!allowed.contains(ids[i])) {
        throw in.unexpected(expected);
      }
      if (distinct && !seen.add(ids[i])) {
        throw in.unexpected("each id once");
      }
    }
    return ids;
  }
}
