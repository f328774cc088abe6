package org.pisa4j.tests.released;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.lang.reflect.Method;
import java.util.List;

/** Runs the command line in this JVM, for tests with too many commands to start one for each. */
final class ThisJvm {
  /** A string, so that renaming the class cannot rename this too. */
  static final String MAIN = "org.pisa4j.internal.monitor.cli.Main";

  private ThisJvm() {}

  /** The standard output of a command that must succeed. */
  static synchronized String run(List<String> arguments) {
    PrintStream out = System.out;
    PrintStream err = System.err;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    ByteArrayOutputStream said = new ByteArrayOutputStream();
    try {
      System.setOut(new PrintStream(printed, true, UTF_8));
      System.setErr(new PrintStream(said, true, UTF_8));
      // This is main without its System.exit.
      Method run = Class.forName(MAIN).getDeclaredMethod("run", String[].class);
      run.setAccessible(true);
      Object status = run.invoke(null, (Object) arguments.toArray(String[]::new));
      assertThat(status).as("status of %s:%n%s", arguments, said.toString(UTF_8)).isEqualTo(0);
      return printed.toString(UTF_8).replace("\r\n", "\n");
    } catch (ReflectiveOperationException e) {
      throw new AssertionError(e);
    } finally {
      System.setOut(out);
      System.setErr(err);
    }
  }
}
