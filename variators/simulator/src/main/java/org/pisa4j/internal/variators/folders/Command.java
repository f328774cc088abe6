package org.pisa4j.internal.variators.folders;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.io.IoFaults;
import org.pisa4j.internal.process.Scheduler;
import org.pisa4j.internal.process.SearchPath;
import org.pisa4j.internal.text.Spelling;
import org.pisa4j.protocol.BadInputException;
import org.pisa4j.protocol.RunException;

/**
 * How a simulator is started.
 *
 * @param file the problem file, as the user named it
 * @param template as typed, relative to the problem file
 * @param grace between SIGTERM and SIGKILL
 */
public record Command(
    Path file, List<String> words, boolean once, @Nullable Path template, Duration grace) {
  /** The problem file's folder. */
  public Path home() {
    return file.toAbsolutePath().resolveSibling("");
  }

  public boolean isSrun() {
    return Scheduler.launches(program(home()));
  }

  public void requireProgram() {
    if (words.isEmpty()) {
      throw new BadInputException(
          file
              + ": 'command' must name a program, as in command = [\"python3\", \"model.py\"]; only ask and tell need none");
    }
  }

  /** The words as a TOML array. */
  public String shown() {
    return shown(words);
  }

  public static String shown(List<String> words) {
    return words.stream()
        .map(word -> '"' + word.replace("\\", "\\\\").replace("\"", "\\\"") + '"')
        .collect(Collectors.joining(", ", "[", "]"));
  }

  /**
   * The words for a process that starts in a folder. In a design's folder, a word that names a file
   * beside the problem file becomes that file's full path, unless the template has a copy.
   */
  public List<String> wordsIn(Path folder) {
    List<String> resolved = new ArrayList<>(List.of(program(folder)));
    for (String word : words.subList(1, words.size())) {
      boolean atHome = once && !isFile(folder, word) && isFile(home(), word);
      resolved.add(atHome ? home().resolve(word).toString() : word);
    }
    return resolved;
  }

  private String program(Path folder) {
    String word = words.get(0);
    if (SearchPath.find(word).isPresent()) {
      return word;
    }
    Path base = isFile(folder, word) ? folder : home();
    return isFile(base, word) ? base.resolve(word).toAbsolutePath().toString() : word;
  }

  public static boolean isFile(Path folder, String word) {
    try {
      return Files.isRegularFile(folder.resolve(word));
    } catch (InvalidPathException e) {
      return false;
    }
  }

  /** No design is to blame for this, so it ends the run. */
  public RuntimeException cannotStart(Path folder, IOException fault) {
    String word = words.get(0);
    String start = file + ": cannot start " + Spelling.quote(word) + ": ";
    File named = new File(program(folder));
    File program =
        named.isAbsolute()
            ? named
            : SearchPath.find(word)
                .or(() -> SearchPath.all(word).findFirst())
                .orElse(named)
                .getAbsoluteFile();
    if (SearchPath.all(word).findAny().isEmpty() && !(named.isAbsolute() && named.isFile())) {
      String hint = word.contains(" ") ? "; give each argument as an item of its own" : "";
      return new BadInputException(
          start + "it is neither on the PATH nor beside this file" + hint, fault);
    }
    if (!program.canExecute()) {
      return new BadInputException(
          start + "it is not executable; use chmod +x, or name its interpreter first", fault);
    }
    String firstLine = firstLine(program);
    if (firstLine.startsWith("#!") && firstLine.endsWith("\r")) {
      return new BadInputException(start + "its first line ends in CRLF; save it with LF", fault);
    }
    String interpreter = firstLine.replaceFirst("^#!\\s*(\\S*).*", "$1");
    if (firstLine.startsWith("#!") && !isFile(folder, interpreter)) {
      return new BadInputException(
          start
              + "the interpreter in its first line, "
              + Spelling.quote(interpreter)
              + ", is missing",
          fault);
    }
    IOException cause = fault.getCause() instanceof IOException inner ? inner : fault;
    return new RunException(
        start + IoFaults.reason(cause).replaceFirst("^error=\\d+, ", ""), fault);
  }

  /** The file tells why a script does not start. The exception's words differ between JDKs. */
  private static String firstLine(File program) {
    try (InputStream in = Files.newInputStream(program.toPath())) {
      return new String(in.readNBytes(4096), StandardCharsets.UTF_8).split("\n", 2)[0];
    } catch (IOException unreadable) {
      return "";
    }
  }
}
