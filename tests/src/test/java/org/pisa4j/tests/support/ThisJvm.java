package org.pisa4j.tests.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.PrintStream;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.pisa4j.internal.text.Notices;

/** Runs the command line in this JVM, which spares the second that a new one takes to warm up. */
public final class ThisJvm {
  /** A string, so that renaming the class cannot rename this too. */
  public static final String MAIN = "org.pisa4j.internal.monitor.cli.Main";

  private static final List<String> FOLDER_FLAGS = List.of("--out", "--profile");

  private ThisJvm() {}

  /** The standard output of a command that must succeed. */
  public static String run(List<String> arguments) {
    return call(arguments).succeeded().out();
  }

  /** Whether a command neither starts a JVM nor waits for a partner. */
  static boolean canRun(List<String> words) {
    return words.contains("--in-process")
        || words.contains("--help")
        || List.of("ask", "tell", "report", "list", "compare", "indicator").contains(words.get(0));
  }

  /** As if from a working folder, which a JVM cannot change: its files get their full paths. */
  static Running.Ended in(Path folder, List<String> words) {
    String prefix = folder.toAbsolutePath() + File.separator;
    List<String> full = new ArrayList<>(words);
    for (int i = 1; i < words.size(); i++) {
      String word = words.get(i);
      int start = word.indexOf('=') + 1;
      if (FOLDER_FLAGS.contains(words.get(i - 1))
          || new File(prefix + word.substring(start)).exists()) {
        full.set(i, word.substring(0, start) + prefix + word.substring(start));
      }
    }
    Running.Ended ended = call(full);
    return new Running.Ended(
        ended.status(), ended.out().replace(prefix, ""), ended.err().replace(prefix, ""));
  }

  private static synchronized Running.Ended call(List<String> arguments) {
    PrintStream out = System.out;
    PrintStream err = System.err;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    ByteArrayOutputStream said = new ByteArrayOutputStream();
    try {
      System.setOut(new PrintStream(printed, true, UTF_8));
      System.setErr(new PrintStream(said, true, UTF_8));
      int status = new Notices.Scope().call(() -> status(arguments));
      return new Running.Ended(
          status, printed.toString(UTF_8).replace("\r\n", "\n"), said.toString(UTF_8));
    } finally {
      System.setOut(out);
      System.setErr(err);
    }
  }

  /** This is main without its System.exit. */
  private static int status(List<String> arguments) {
    try {
      Method run = Class.forName(MAIN).getDeclaredMethod("run", String[].class);
      run.setAccessible(true);
      return (int) run.invoke(null, (Object) arguments.toArray(String[]::new));
    } catch (ReflectiveOperationException e) {
      throw new AssertionError(e);
    }
  }
}
