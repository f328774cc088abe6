package org.pisa4j.internal.variators.legs;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.text.Limits;
import org.pisa4j.internal.variators.evaluation.Evaluation;
import org.pisa4j.protocol.Parameter;
import org.pisa4j.protocol.Settings;

/**
 * What our own monitor tells its variator, in keys that are not for users. A variator that is
 * started by hand knows none of it.
 *
 * @param method a digest of the selector and of every setting; "" if it is not known
 * @param size the designs that the result should hold; 0 if it is not known
 * @param batch the designs in a default preset's first generations; 0 for lambda
 * @param region a digest of the reference point, or "" for the whole front
 * @param defaultPreset as in {@code MethodTraits}
 * @param filled as {@code MethodTraits.fillsResult}
 * @param spent what the run's own record counts, which a journal of format 1 cannot tell
 * @param fromSeed whether a monitor expects every generation from the first population on
 * @param status the file from which a monitor in another process reads the progress
 */
public record MonitorFacts(
    String method,
    int size,
    int batch,
    String region,
    boolean defaultPreset,
    boolean filled,
    long spent,
    boolean fromSeed,
    @Nullable Path status) {
  public static final Parameter<String> METHOD = Parameter.text("monitor_method", "").orElse("");
  public static final Parameter<Integer> SIZE =
      Parameter.integer("monitor_size", 0, Limits.INDIVIDUALS, "").orElse(0);
  public static final Parameter<Integer> BATCH =
      Parameter.integer("monitor_batch", 0, Limits.INDIVIDUALS, "").orElse(0);
  public static final Parameter<String> REGION = Parameter.text("monitor_region", "").orElse("");
  public static final Parameter<Boolean> DEFAULT_PRESET =
      Parameter.flag("monitor_default_preset", "").orElse(false);
  public static final Parameter<Boolean> FILLED =
      Parameter.flag("monitor_filled", "").orElse(false);

  public static final Parameter<Long> SPENT =
      Parameter.count("monitor_spent", 0, Long.MAX_VALUE, "").orElse(0L);
  public static final Parameter<Boolean> FROM_SEED =
      Parameter.flag("monitor_from_seed", "").orElse(false);
  public static final Parameter<Path> STATUS = Parameter.file("monitor_status", "");
  public static final List<Parameter<?>> KEYS =
      List.of(
          METHOD,
          SIZE,
          BATCH,
          REGION,
          DEFAULT_PRESET,
          FILLED,
          SPENT,
          FROM_SEED,
          STATUS,
          Evaluation.CLEARED);

  public static MonitorFacts of(Settings settings) {
    return new MonitorFacts(
        settings.get(METHOD),
        settings.get(SIZE),
        settings.get(BATCH),
        settings.get(REGION),
        settings.get(DEFAULT_PRESET),
        settings.get(FILLED),
        settings.get(SPENT),
        settings.get(FROM_SEED),
        settings.find(STATUS).orElse(null));
  }
}
