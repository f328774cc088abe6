package org.pisa4j.internal.variators.models;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pisa4j.internal.variators.traits.Profile;

/** Collects a profile's curves, one row at a time. */
public final class CurvesBuilder {
  private final Series axis;
  private final Map<String, Series> quantities = new LinkedHashMap<>();

  private record Series(String name, String unit, List<Double> values) {
    Profile.Column column() {
      return new Profile.Column(name, unit, values.stream().mapToDouble(v -> v).toArray());
    }
  }

  public CurvesBuilder(String axisName, String unit) {
    axis = new Series(axisName, unit, new ArrayList<>());
  }

  /** Starts a row. Every row must then add the same quantities. */
  public CurvesBuilder at(double place) {
    axis.values().add(place);
    return this;
  }

  public CurvesBuilder add(String name, String unit, double value) {
    quantities
        .computeIfAbsent(name, key -> new Series(key, unit, new ArrayList<>()))
        .values()
        .add(value);
    return this;
  }

  public Profile.Curves curves(String name, List<Profile.Mark> marks) {
    List<Profile.Column> columns = quantities.values().stream().map(Series::column).toList();
    return new Profile.Curves(name, axis.column(), columns, List.copyOf(marks));
  }
}
