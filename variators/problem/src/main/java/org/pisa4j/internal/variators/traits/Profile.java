package org.pisa4j.internal.variators.traits;

import java.util.List;

/**
 * What happens inside one design.
 *
 * @param note a sentence on how far the model may be trusted
 */
public record Profile(String title, String note, List<Curves> curves, List<Field> fields) {
  @SuppressWarnings("ArrayRecordComponent")
  public record Column(String name, String unit, double[] values) {}

  /**
   * Quantities along one axis: one CSV file, and one plot per unit.
   *
   * @param name the file's name without its ending
   * @param marks places on the axis to label, such as where a zone begins
   */
  public record Curves(String name, Column axis, List<Column> quantities, List<Mark> marks) {}

  public record Mark(String label, double at) {}

  /**
   * One quantity on the nodes of a rectangular grid, whose spacing may be uneven.
   *
   * @param name the file's name without its ending
   * @param quantity its values with x running fastest
   * @param regions rectangles to outline, such as materials
   */
  public record Field(String name, Column x, Column y, Column quantity, List<Region> regions) {}

  public record Region(String label, double left, double right, double bottom, double top) {}
}
