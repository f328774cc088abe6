package org.pisa4j.internal.monitor.configuration;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.variators.legs.Briefing;

/**
 * Where a run's variator keeps things, and what is known of them beforehand.
 *
 * @param results the folder for the front's files, or null for none
 * @param journal null for a run that keeps none
 * @param spent the evaluations that the run's own record counts
 */
public record RunStorage(
    @Nullable Path results, @Nullable Path journal, Briefing.Use use, long spent) {
  public static final RunStorage NONE = new RunStorage(null, null, Briefing.Use.AS_IT_FITS, 0);
}
