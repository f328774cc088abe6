package org.pisa4j.internal.details;

import java.util.List;
import org.pisa4j.protocol.Selector;

/**
 * A selector in this JVM that shares each generation among operators by what their designs gain. A
 * variator that stores which operator made each design lets a new instance go on with those shares.
 */
public interface Crediting extends Selector {
  /** The operator of the offspring of a selection's parents. */
  String VARIATOR = "variator";

  /**
   * Where a design came from.
   *
   * @param turn the same for designs that were proposed together, and higher for later ones
   * @param operator one word; "" if none proposed it
   */
  record Origin(long turn, String operator) {
    public static final Origin NONE = new Origin(0, "");
  }

  /** Before the first turn: the origin of each of that turn's newcomers. */
  void recall(List<Origin> origins);

  /** The operator of each point that the last selection asked for, or "". */
  List<String> operators();
}
