package org.pisa4j.internal.wire.format;

import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;

/** A set of ids. They are nearly always small, but a partner may use any 32-bit number. */
public final class IdSet {
  private static final int SMALL = 1 << 22;

  private final BitSet small = new BitSet();
  private final Set<Integer> others = new HashSet<>();

  boolean contains(int id) {
    return (id >= 0 && id < SMALL) ? small.get(id) : others.contains(id);
  }

  /** False if it was there already. */
  public boolean add(int id) {
    if (id < 0 || id >= SMALL) {
      return others.add(id);
    }
    boolean absent = !small.get(id);
    small.set(id);
    return absent;
  }

  public static IdSet of(int[] ids) {
    IdSet set = new IdSet();
    for (int id : ids) {
      set.add(id);
    }
    return set;
  }
}
