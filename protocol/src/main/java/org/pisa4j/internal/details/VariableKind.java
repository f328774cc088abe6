package org.pisa4j.internal.details;

import java.util.Locale;

/** Which values a variable takes between its bounds, and whether their order means anything. */
public enum VariableKind {
  REAL,
  WHOLE,
  /** Whole numbers that only name choices. */
  UNORDERED;

  /** As the wire spells it. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
