package org.pisa4j.internal.wire;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.io.IoFaults;
import org.pisa4j.internal.parameters.ShortValues;
import org.pisa4j.internal.wire.format.WireFile;
import org.pisa4j.protocol.BadInputException;
import org.pisa4j.protocol.RunException;

/** The files of one base, held in one role. */
final class Wire implements AutoCloseable {
  /** Each role locks its own byte of {@code <base>lck}. */
  enum Role {
    SELECTOR(0, "selector"),
    VARIATOR(1, "variator");

    private final int position;
    private final String word;

    Role(int position, String word) {
      this.position = position;
      this.word = word;
    }
  }

  final Path cfg;
  final StateFile sta;
  final WireFile ini;
  final WireFile var;
  final WireFile sel;
  final WireFile arc;
  final WireFile gen;
  final WireFile ask;
  final WireFile det;
  final WireFile hex;
  private final RandomAccessFile lock;

  /** Our last data for a selector that may be plain, if a value in it is not short. */
  @Nullable WireFile withLongValues;

  /** A monitor plays the selector toward the variator, and the variator toward the selector. */
  Wire(String base, Role role) {
    cfg = Path.of(base + "cfg");
    sta = new StateFile(base + "sta");
    ini = new WireFile(base + "ini");
    var = new WireFile(base + "var");
    sel = new WireFile(base + "sel");
    arc = new WireFile(base + "arc");
    gen = new WireFile(base + "gen");
    ask = new WireFile(base + "ask");
    det = new WireFile(base + "det");
    hex = new WireFile(base + "hex");
    try {
      lock = new RandomAccessFile(base + "lck", "rw");
    } catch (IOException e) {
      throw new BadInputException(
          "no files can be written at the base '" + base + "': " + IoFaults.reason(e), e);
    }
    if (!claim(role)) {
      close();
      throw new RunException(
          "another "
              + role.word
              + " or a monitor is already running on the base '"
              + base
              + "'; stop it, or use another base");
    }
  }

  private boolean claim(Role role) {
    try {
      return lock.getChannel().tryLock(role.position, 1, false) != null;
    } catch (OverlappingFileLockException e) {
      return false;
    } catch (IOException noLocksOnThisFileSystem) {
      return true;
    }
  }

  /** What may keep the selector from answering in this state. */
  Optional<String> advice(int state) {
    WireFile sent = withLongValues;
    boolean asked = state == State.INITIALIZED || state == State.VARIED;
    return asked && sent != null && sent.holdsData()
        ? Optional.of(ShortValues.advice(sent.path()))
        : Optional.empty();
  }

  /** Whoever starts a run does this, so that nothing of a dead one is read. */
  void clearData() {
    var.clear();
    sel.clear();
    ini.clear();
    arc.clear();
    gen.clearIfPresent();
    ask.clearIfPresent();
    det.clearIfPresent();
    hex.clearIfPresent();
  }

  @Override
  public void close() {
    try {
      lock.close();
    } catch (IOException e) {
      throw new RunException("a lock file cannot be closed: " + IoFaults.reason(e), e);
    }
  }
}
