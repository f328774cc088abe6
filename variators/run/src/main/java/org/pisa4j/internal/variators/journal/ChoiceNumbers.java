package org.pisa4j.internal.variators.journal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.pisa4j.internal.variators.definition.ProblemFacts;

/**
 * Keeps the meaning of stored designs when choices are added, dropped or reordered. A journal
 * numbers a variable's choices in the order in which it first met them, for good. A run sees the
 * problem's own indices, and beyond them the choices that are gone.
 */
final class ChoiceNumbers {
  private final List<List<String>> stored = new ArrayList<>();
  private List<List<String>> present = List.of();
  private boolean alike = true;

  void add(ProblemFacts edition) {
    List<List<String>> now = new ArrayList<>();
    for (int v = 0; v < edition.choices().size(); v++) {
      if (v == stored.size()) {
        stored.add(List.of());
      }
      stored.set(v, union(stored.get(v), edition.choices().get(v)));
      now.add(union(edition.choices().get(v), stored.get(v)));
    }
    present = List.copyOf(now);
    alike = present.equals(stored);
  }

  private static List<String> union(List<String> first, List<String> more) {
    return Stream.concat(first.stream(), more.stream()).distinct().toList();
  }

  List<List<String>> present() {
    return present;
  }

  double[] toStored(double[] design) {
    return renumber(design, present, stored);
  }

  double[] toPresent(double[] design) {
    return renumber(design, stored, present);
  }

  private double[] renumber(double[] design, List<List<String>> from, List<List<String>> to) {
    if (alike) {
      return design;
    }
    double[] renumbered = design.clone();
    for (int v = 0; v < Math.min(design.length, Math.min(from.size(), to.size())); v++) {
      if (design[v] >= 0 && design[v] < from.get(v).size()) {
        renumbered[v] = to.get(v).indexOf(from.get(v).get((int) design[v]));
      }
    }
    return renumbered;
  }
}
