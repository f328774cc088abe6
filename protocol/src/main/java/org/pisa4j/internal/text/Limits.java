package org.pisa4j.internal.text;

/** The sizes past which input is refused, before anything is allocated for it. */
public final class Limits {
  /** Individuals in a population, an archive or a turn. */
  public static final int INDIVIDUALS = 1_000_000;

  public static final int OBJECTIVES = 1_000;
  public static final int VARIABLES = 100_000;

  /** Bytes in a parameter, cfg or TOML file. */
  public static final int SETTINGS_BYTES = 1 << 20;

  /** Bytes in a design table, a point file or a PISA data file. */
  public static final int DATA_BYTES = 1 << 30;

  /** Characters in a line of a file that users write, or of a simulator's answer. */
  public static final int LINE_CHARS = 4 << 20;

  /** Depth of arrays and tables in a TOML file. */
  public static final int NESTING = 32;

  private Limits() {}
}
