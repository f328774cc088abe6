package org.pisa4j.internal.wire;

import java.util.Arrays;
import org.pisa4j.protocol.Selection;

/**
 * A selector process chose no parents: it asked for a new first population, or ended its search.
 * ETH's ECEA does both.
 */
public final class SelectorBreak extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int[] archive;
  private final boolean ended;

  SelectorBreak(int[] archive, boolean ended) {
    super(ended ? "the selector has ended" : "the selector asks for a restart", null, false, false);
    this.archive = archive;
    this.ended = ended;
  }

  public boolean ended() {
    return ended;
  }

  /**
   * What stays alive. The parents only make it a well-formed last turn, and are not for breeding.
   */
  public Selection kept(int mu) {
    int[] parents = new int[mu];
    Arrays.fill(parents, archive[0]);
    return new Selection(parents, archive);
  }
}
