package org.pisa4j.internal.monitor.launch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.io.FileUtils;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.io.Folders;
import org.pisa4j.internal.io.IoFaults;
import org.pisa4j.internal.monitor.configuration.PisaModule;
import org.pisa4j.internal.parameters.ConfigFile;
import org.pisa4j.internal.wire.Remote;
import org.pisa4j.protocol.Config;

/**
 * The folder of one side, and the process in it. Ours serves run after run. A foreign one serves
 * one run, since it may remember something over a reset.
 *
 * @param <R> what stands in for that process
 */
final class ModuleFolder<R extends Remote> {
  /** Lies beside the two folders. */
  static final String STATUS = "status";

  private static final long EXIT_MILLIS = 2000;
  private static final long REPEAT_MILLIS = 100;

  private final String role;
  private final Path folder;
  private final Function<String, R> connect;
  private List<String> command = List.of();
  private volatile @Nullable ModuleProcess process;
  private @Nullable R remote;

  ModuleFolder(String role, Path parent, Function<String, R> connect) {
    this.role = role;
    this.folder = parent.resolve(role);
    this.connect = connect;
  }

  Path folder() {
    return folder;
  }

  /** Starts the module's program, unless it is ours and here already. It does not wait for it. */
  R start(PisaModule module, Config config) {
    List<String> wanted = ModuleProcess.command(module);
    if (remote != null && wanted.equals(command) && !(module instanceof PisaModule.Foreign)) {
      return remote;
    }
    stop();
    Folders.create(folder);
    if (module instanceof PisaModule.Foreign foreign) {
      foreign.needs().files().forEach(this::copy);
    }
    prepare(module, config);
    R connected = connect.apply(folder.resolve(ModuleProcess.BASE).toString());
    remote = connected;
    command = wanted;
    process = ModuleProcess.start(role, module, folder);
    return connected;
  }

  /** Only before the process starts, or while it is reset: at other times it may be reading. */
  void prepare(PisaModule module, Config config) {
    write(ModuleProcess.PARAMETERS, module.parameters(folder.resolveSibling(STATUS)));
    write(ModuleProcess.BASE + "cfg", ConfigFile.format(config));
  }

  private void copy(Path file) {
    Path target = folder.resolve(file.getFileName());
    try {
      Files.copy(file, target);
    } catch (IOException e) {
      throw IoFaults.cannotWrite(target, e);
    }
  }

  private void write(String name, String text) {
    try {
      Files.writeString(folder.resolve(name), text);
    } catch (IOException e) {
      throw IoFaults.cannotWrite(folder.resolve(name), e);
    }
  }

  void requireAlive() {
    if (process != null && !process.isAlive() && (remote == null || !remote.hasEnded())) {
      process.failsWithin(0);
      throw process.exitError();
    }
  }

  /** After a fault: the process's own account, if it has failed or said that it stops. */
  Optional<RuntimeException> failure() {
    if (process == null || remote == null) {
      return Optional.empty();
    }
    boolean stopped = remote.hasStopped();
    if (stopped) {
      remote.dismiss();
    }
    return process.failsWithin(stopped ? 5 * EXIT_MILLIS : 0)
        ? Optional.of(process.exitError())
        : Optional.empty();
  }

  /** Asks the process to end, and ends it if it does not. */
  void stop() {
    try {
      // Its answer to a reset may overwrite the request, so that is repeated.
      for (long waited = 0;
          waited < EXIT_MILLIS && process != null && remote != null && process.isAlive();
          waited += REPEAT_MILLIS) {
        if (waited == 0 || !remote.hasStopped()) {
          remote.dismiss();
        }
        process.failsWithin(REPEAT_MILLIS);
      }
    } finally {
      kill();
    }
  }

  /** Ends the process, and waits for that. Any thread may call it. */
  void terminate() {
    ModuleProcess running = process;
    if (running != null) {
      running.close();
    }
  }

  void kill() {
    if (process != null) {
      process.close();
      process = null;
    }
    if (remote != null) {
      remote.close();
      remote = null;
    }
    FileUtils.deleteQuietly(folder.toFile());
  }
}
