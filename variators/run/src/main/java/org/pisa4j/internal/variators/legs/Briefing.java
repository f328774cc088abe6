package org.pisa4j.internal.variators.legs;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pisa4j.protocol.Parameter;
import org.pisa4j.protocol.Settings;

/**
 * What our own monitor tells its variator. A variator that is started by hand knows none of it.
 *
 * @param method a digest of the selector and of every setting; "" if it is not known
 * @param formerMethod that digest as journals of format 2 have it
 * @param size the designs that the result should hold; 0 if it is not known
 * @param batch the designs in a default preset's first generations; 0 for lambda
 * @param region a digest of the reference point, or "" for the whole front
 * @param defaultPreset as in {@code MethodTraits}
 * @param filled as {@code MethodTraits.fillsResult}
 * @param spent what the run's own record counts, which a journal of format 1 cannot tell
 * @param status the file from which a monitor in another process reads the progress
 */
public record Briefing(
    String method,
    String formerMethod,
    int size,
    int batch,
    String region,
    boolean defaultPreset,
    boolean filled,
    long spent,
    Use use,
    @Nullable Path status) {
  /** Carries it to a variator in another process. It is not for users. */
  public static final Parameter<String> KEY = Parameter.text("monitor_briefing", "");

  /** How the run stands to what the journal holds. */
  public enum Use {
    /** That follows from the settings. */
    AS_IT_FITS,
    /** It goes on from there, since the run's folder has checked what has changed. */
    GO_ON,
    /** It starts from its seed, with the journal as a cache. */
    FROM_SEED
  }

  /** The one in a parameter file, or else one that knows only the use. */
  public static Briefing of(Settings settings, Use otherwise) {
    if (!settings.has(KEY)) {
      return new Briefing("", "", 0, 0, "", false, false, 0, otherwise, null);
    }
    String[] words = settings.get(KEY).split(",", 10);
    try {
      return new Briefing(
          words[0],
          words[1],
          Integer.parseInt(words[2]),
          Integer.parseInt(words[3]),
          words[4],
          Boolean.parseBoolean(words[5]),
          Boolean.parseBoolean(words[6]),
          Long.parseLong(words[7]),
          Use.valueOf(words[8]),
          Path.of(words[9]));
    } catch (IllegalArgumentException | IndexOutOfBoundsException notOurs) {
      throw settings.invalid(KEY, "is written by the monitor alone");
    }
  }

  /** The value of {@link #KEY} for a process that is to keep its status in a file. */
  public String text(Path statusFile) {
    return Stream.of(
            method,
            formerMethod,
            size,
            batch,
            region,
            defaultPreset,
            filled,
            spent,
            use,
            statusFile)
        .map(String::valueOf)
        .collect(Collectors.joining(","));
  }
}
