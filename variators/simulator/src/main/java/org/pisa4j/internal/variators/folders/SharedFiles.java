package org.pisa4j.internal.variators.folders;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.pisa4j.internal.text.Spelling;
import org.pisa4j.protocol.BadInputException;

/**
 * The files beside the problem file whose full paths we put in a design's command. All designs then
 * share them, so if one is written, any design may have read another's values. Thread-safe.
 */
public final class SharedFiles {
  /** No simulator writes its own code, and a user may edit it during a run. */
  private static final Pattern CODE =
      Pattern.compile("(?i).*\\.(py|sh|bash|r|jl|m|js|pl|rb|lua|tcl|awk|jar|java|exe)");

  private final Command command;

  /** From before the first design, since two writes in quick succession may leave one stamp. */
  private final Map<String, FileStamp> stamps = new ConcurrentHashMap<>();

  public SharedFiles(Command command) {
    this.command = command;
  }

  static boolean isCode(String name) {
    return CODE.matcher(name).matches();
  }

  /** Before a design starts with these words. */
  public void note(List<String> words) {
    for (int i = 1; i < words.size(); i++) {
      String typed = command.words().get(i);
      if (!words.get(i).equals(typed) && !isCode(typed)) {
        stamps.computeIfAbsent(typed, word -> FileStamp.of(command.home().resolve(word)));
      }
    }
  }

  /** After a design has ended, and before anyone hears of its values. */
  public void requireUnchanged() {
    stamps.forEach(
        (word, stamp) -> {
          if (!stamp.equals(FileStamp.of(command.home().resolve(word)))) {
            throw new BadInputException(
                command.file()
                    + ": "
                    + Spelling.quote(word)
                    + " beside this file changed during the run, and all designs share it. If the"
                    + " simulator writes it, remove it or move it into the template, so that each"
                    + " design has its own. If you edited it, repeat the command.");
          }
        });
  }
}
