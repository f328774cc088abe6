package org.pisa4j.internal.selectors.base;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Labels of the points that were asked for, which come back as {@link Member#point}. */
public final class Proposals<T> {
  /** A variator may drop points without a word, so the oldest labels go. */
  static final int MOST_OUT = 2000;

  /** Arrays are told apart by identity. */
  @SuppressWarnings("ArrayAsKeyOfSetOrMap")
  private final Map<double[], T> labels = new LinkedHashMap<>();

  /** The very array must go into the answer. */
  public void note(double[] point, T label) {
    labels.put(point, label);
    if (labels.size() > MOST_OUT) {
      labels.remove(labels.keySet().iterator().next());
    }
  }

  /** The labels of a turn's newcomers, with {@code other} for one that was not noted. */
  public List<T> settle(List<Member> newcomers, T other) {
    List<T> found = new ArrayList<>(newcomers.size());
    for (Member newcomer : newcomers) {
      T label = labels.remove(newcomer.point);
      found.add(label == null ? other : label);
    }
    return found;
  }
}
