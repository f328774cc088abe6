package org.pisa4j.internal.monitor.launch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.io.FileUtils;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.parameters.ConfigFile;
import org.pisa4j.internal.text.Folders;
import org.pisa4j.internal.text.IoFaults;
import org.pisa4j.internal.wire.Remote;
import org.pisa4j.protocol.Config;

/**
 * The place of one side on a stage: a folder, and the process in it, which serves run after run.
 *
 * @param <R> what stands in for that process
 */
final class ModuleFolder<R extends Remote> {
  private static final long FAREWELL_MILLIS = 2000;

  private final String role;
  private final Path folder;
  private final Function<String, R> connect;
  private List<String> command = List.of();
  private @Nullable ModuleProcess partner;
  private @Nullable R remote;

  ModuleFolder(String role, Path stage, Function<String, R> connect) {
    this.role = role;
    this.folder = stage.resolve(role);
    this.connect = connect;
  }

  Path folder() {
    return folder;
  }

  /** Starts the player's program, unless that is the one here. It does not wait for it. */
  R take(PisaModule player, Config config) {
    List<String> wanted = ModuleProcess.command(player);
    if (remote != null && wanted.equals(command)) {
      return remote;
    }
    stop();
    Folders.create(folder);
    prepare(player, config);
    R connected = connect.apply(folder.resolve(ModuleProcess.BASE).toString());
    remote = connected;
    command = wanted;
    partner = ModuleProcess.start(role, player, folder);
    return connected;
  }

  /** Only before the process starts, or while it is reset: at other times it may be reading. */
  void prepare(PisaModule player, Config config) {
    write(ModuleProcess.PARAMETERS, player.parameters());
    write(ModuleProcess.BASE + "cfg", ConfigFile.format(config));
  }

  private void write(String name, String text) {
    try {
      Files.writeString(folder.resolve(name), text);
    } catch (IOException e) {
      throw IoFaults.cannotWrite(folder.resolve(name), e);
    }
  }

  void requireAlive() {
    if (partner != null && !partner.isAlive()) {
      partner.failsWithin(0);
      throw partner.death();
    }
  }

  /** After a fault: the process's own account, if it has failed or said that it stops. */
  Optional<RuntimeException> blame() {
    if (partner == null || remote == null) {
      return Optional.empty();
    }
    boolean stopped = remote.hasStopped();
    if (stopped) {
      remote.dismiss();
    }
    return partner.failsWithin(stopped ? 5 * FAREWELL_MILLIS : 0)
        ? Optional.of(partner.death())
        : Optional.empty();
  }

  /** Asks the process to end, and ends it if it does not. */
  void stop() {
    try {
      if (partner != null && remote != null && partner.isAlive()) {
        remote.dismiss();
        partner.failsWithin(FAREWELL_MILLIS);
      }
    } finally {
      kill();
    }
  }

  void kill() {
    if (partner != null) {
      partner.close();
      partner = null;
    }
    if (remote != null) {
      remote.close();
      remote = null;
    }
    FileUtils.deleteQuietly(folder.toFile());
  }
}
