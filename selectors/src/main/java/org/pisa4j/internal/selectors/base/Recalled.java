package org.pisa4j.internal.selectors.base;

import java.util.ArrayList;
import java.util.List;
import org.pisa4j.internal.details.Crediting.Origin;

/**
 * The known designs of a first turn, in the turns in which earlier selectors proposed them.
 *
 * @param before those that are too old to count, or had none before them to be measured against
 */
public record Recalled(List<Member> before, List<Turn> turns) {
  public static final Recalled NOTHING = new Recalled(List.of(), List.of());

  /** Merits forget what older designs gained. */
  private static final int MOST_DESIGNS = 500;

  /** Designs that were proposed together, and the operator of each. */
  public record Turn(List<Member> designs, List<String> operators) {
    /** Each design's place among some sources, or {@link Shares#NONE}. */
    public List<Integer> sources(List<String> names) {
      return operators.stream().map(names::indexOf).toList();
    }
  }

  public static Recalled of(List<Member> known, List<Origin> origins) {
    if (origins.size() != known.size()) {
      throw new IllegalArgumentException("each newcomer must have one origin");
    }
    int first = Math.max(endOfTurn(origins, 0), known.size() - MOST_DESIGNS);
    List<Turn> turns = new ArrayList<>();
    for (int from = first; from < known.size(); from = endOfTurn(origins, from)) {
      int to = endOfTurn(origins, from);
      turns.add(
          new Turn(
              known.subList(from, to),
              origins.subList(from, to).stream().map(Origin::operator).toList()));
    }
    return new Recalled(known.subList(0, first), turns);
  }

  private static int endOfTurn(List<Origin> origins, int from) {
    int to = from;
    while (to < origins.size() && origins.get(to).turn() == origins.get(from).turn()) {
      to++;
    }
    return to;
  }
}
