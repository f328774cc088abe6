package org.pisa4j.internal.monitor.configuration;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Where a run's variator keeps things, and what is known of them beforehand.
 *
 * @param results the folder for the front's files, or null for none
 * @param journal null for a run that keeps none
 * @param spent the evaluations that the run's own record counts
 */
public record RunStorage(@Nullable Path results, @Nullable Path journal, Use use, long spent) {
  public static final RunStorage NONE = new RunStorage(null, null, Use.AS_IT_FITS, 0);

  /** How the run stands to what the journal holds. */
  public enum Use {
    /** The variator decides from the settings. */
    AS_IT_FITS,
    /** It goes on from there, since the run's folder has checked what has changed. */
    GO_ON,
    /** It starts from its seed, with the journal as a cache. */
    FROM_SEED
  }
}
