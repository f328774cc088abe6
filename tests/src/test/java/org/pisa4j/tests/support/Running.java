package org.pisa4j.tests.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** A process started by a test. Closing it ends it and its descendants. */
public final class Running implements AutoCloseable {
  /** Generous, since it only bounds a hang. */
  private static final Duration PATIENCE = Duration.ofMinutes(3);

  /** How a process ended. */
  public record Ended(int status, String out, String err) {
    public Ended succeeded() {
      assertThat(status).as("exit status; standard error:%n%s", err).isZero();
      return this;
    }

    /** Asserts the status, and a message that has the parts and no stack trace. */
    public Ended failed(int expected, String... parts) {
      assertThat(status).as("exit status; standard error:%n%s", err).isEqualTo(expected);
      assertThat(err).contains(parts).doesNotContain("\tat ").doesNotContain("Exception");
      return this;
    }
  }

  private final Process process;
  private final Path out;
  private final Path err;

  private Running(Process process, Path out, Path err) {
    this.process = process;
    this.out = out;
    this.err = err;
  }

  public static Running start(Path folder, List<String> command) {
    return start(folder, command, Map.of());
  }

  public static Running start(Path folder, List<String> command, Map<String, String> environment) {
    try {
      Path out = Files.createTempFile("pisa4j-test", ".out");
      Path err = Files.createTempFile("pisa4j-test", ".err");
      ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
      builder.environment().putAll(environment);
      builder.redirectOutput(out.toFile()).redirectError(err.toFile());
      return new Running(builder.start(), out, err);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Waits until a condition holds, and fails if it never does. */
  public static void until(String what, BooleanSupplier condition) {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (!condition.getAsBoolean()) {
      assertThat(System.nanoTime() < deadline).as("waited in vain for " + what).isTrue();
      LockSupport.parkNanos(5_000_000);
    }
  }

  public Process process() {
    return process;
  }

  /** Standard error so far. */
  public String err() {
    return text(err);
  }

  public Ended await() {
    try {
      boolean ended = process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS);
      assertThat(ended).as("the process ended; standard error:%n%s", err()).isTrue();
      return new Ended(process.exitValue(), text(out), err());
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  private static String text(Path file) {
    try {
      return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    List<ProcessHandle> descendants = process.descendants().toList();
    process.destroyForcibly().onExit().join();
    descendants.forEach(ProcessHandle::destroyForcibly);
    out.toFile().delete();
    err.toFile().delete();
  }
}
