package org.pisa4j.internal.selectors.base;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;

/** Designs that were asked for and have not come back, each with a label. */
public final class Proposals<T> {
  private static final int MOST_OPEN = 2000;

  /** A variator may round a design a little. */
  private static final double SAME = 1e-9;

  @SuppressWarnings("ArrayRecordComponent")
  private record Open<T>(double[] design, T label) {}

  private final RunContext run;
  private final Deque<Open<T>> open = new ArrayDeque<>();

  public Proposals(RunContext run) {
    this.run = run;
  }

  public void note(double[] design, T label) {
    open.add(new Open<>(design, label));
    if (open.size() > MOST_OPEN) {
      open.remove();
    }
  }

  /**
   * The labels of a turn's newcomers, with {@code other} for one that was not noted. They come in
   * the order asked, unless designs are still out.
   */
  public List<T> settle(List<Member> newcomers, T other) {
    boolean overlapping = run.details().filter(told -> !told.pending().isEmpty()).isPresent();
    boolean inOrder = !overlapping && open.size() == newcomers.size();
    List<T> labels = new ArrayList<>(newcomers.size());
    for (Member newcomer : newcomers) {
      labels.add(inOrder ? open.remove().label() : find(newcomer.genes(), other));
    }
    if (!overlapping) {
      open.clear();
    }
    return labels;
  }

  private T find(double[] design, T other) {
    for (Iterator<Open<T>> all = open.iterator(); all.hasNext(); ) {
      Open<T> one = all.next();
      if (isSame(one.design(), design)) {
        all.remove();
        return one.label();
      }
    }
    return other;
  }

  private static boolean isSame(double[] a, double[] b) {
    for (int v = 0; v < a.length; v++) {
      if (Math.abs(a[v] - b[v]) > SAME * Math.abs(a[v])) {
        return false;
      }
    }
    return true;
  }
}
