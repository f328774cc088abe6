package org.pisa4j.internal.wire;

/** A data file is not usable now. Its writer may not be done, so it is read again for a while. */
final class Unready extends Exception {
  private static final long serialVersionUID = 1L;

  enum Kind {
    /** Missing, empty or cleared. */
    ABSENT,
    CUT_SHORT,
    MALFORMED
  }

  private final Kind kind;

  Unready(Kind kind, String message) {
    super(message, null, false, false);
    this.kind = kind;
  }

  Kind kind() {
    return kind;
  }

  String text() {
    return String.valueOf(getMessage());
  }
}
