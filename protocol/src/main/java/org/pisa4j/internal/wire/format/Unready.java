package org.pisa4j.internal.wire.format;

/** A data file is not usable now. Its writer may not be done, so it is read again for a while. */
public final class Unready extends Exception {
  private static final long serialVersionUID = 1L;

  public enum Kind {
    /** Missing, empty or cleared. */
    ABSENT,
    CUT_SHORT,
    MALFORMED
  }

  private final Kind kind;

  public Unready(Kind kind, String message) {
    super(message, null, false, false);
    this.kind = kind;
  }

  public Kind kind() {
    return kind;
  }

  public String text() {
    return String.valueOf(getMessage());
  }
}
