package org.pisa4j.internal.monitor.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.process.Jvm;
import org.pisa4j.internal.text.Spelling;
import org.pisa4j.protocol.BadInputException;
import org.pisa4j.protocol.RunException;

/** The entry point. It turns every fault into one message and an exit status. */
public final class Main {
  /** Types of file, as the top bits of their modes. */
  private static final int FIFO = 1;

  private static final int SOCKET = 12;

  private Main() {}

  public static void main(String[] args) {
    System.setOut(
        new PrintStream(new FileOutputStream(FileDescriptor.out), true, StandardCharsets.UTF_8));
    System.setErr(
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8));
    System.exit(run(args));
  }

  static int run(String... args) {
    try {
      if (System.clearProperty(ClassPreloader.PROPERTY) != null) {
        ClassPreloader.run(Path.of(args[0]));
      } else if (!Servers.servePlainCall(args)) {
        Commands.run(args);
      }
      return System.out.checkError() && !isPipe()
          ? fail(1, "standard output cannot be written")
          : 0;
    } catch (BadInputException e) {
      return fail(2, e.getMessage());
    } catch (InvalidPathException e) {
      return fail(
          2, Spelling.quote(e.getInput()) + " is not a path on this system, or in this locale");
    } catch (RunException e) {
      return fail(1, e.getMessage());
    } catch (OutOfMemoryError e) {
      return fail(1, "out of memory; use smaller sizes, or raise -Xmx in JAVA_OPTS");
    } catch (RuntimeException | Error e) {
      if (System.getenv("PISA4J_DEBUG") != null) {
        e.printStackTrace(System.err);
      }
      String place = e.getStackTrace().length == 0 ? "" : " in " + e.getStackTrace()[0];
      return fail(1, e + place + "; set PISA4J_DEBUG=1 for the stack trace");
    }
  }

  /** The reader of a pipe may have read all that it wants, as {@code head} does. */
  private static boolean isPipe() {
    try {
      int type = (int) Files.getAttribute(Path.of("/dev/stdout"), "unix:mode") >> 12;
      return type == FIFO || type == SOCKET;
    } catch (IOException | UnsupportedOperationException | IllegalArgumentException notUnix) {
      return false;
    }
  }

  private static int fail(int status, @Nullable String message) {
    // After Ctrl-C the children's deaths are no news.
    if (!Jvm.isEnding()) {
      System.err.println("error: " + message);
    }
    return status;
  }
}
