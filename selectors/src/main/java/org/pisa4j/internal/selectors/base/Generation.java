package org.pisa4j.internal.selectors.base;

import java.util.ArrayList;
import java.util.List;

/** The designs that a turn asks for, each with the operator that made it. */
public final class Generation {
  private final int size;
  private final List<double[]> designs = new ArrayList<>();
  private final List<String> operators = new ArrayList<>();

  public Generation(int size) {
    this.size = size;
  }

  /** How many designs it still lacks. */
  public int room() {
    return size - designs.size();
  }

  /** The operator is "" for a design that earns nobody a share. */
  public void add(double[] design, String operator) {
    designs.add(design);
    operators.add(operator);
  }

  public List<double[]> designs() {
    return designs;
  }

  public List<String> operators() {
    return operators;
  }
}
