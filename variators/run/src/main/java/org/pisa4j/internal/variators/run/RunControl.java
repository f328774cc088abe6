package org.pisa4j.internal.variators.run;

import java.util.function.BooleanSupplier;
import java.util.function.ObjLongConsumer;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.variators.values.Scored;

/**
 * How a program in this JVM follows and ends a run.
 *
 * @param listener hears of each design that is evaluated, with the count so far; one at a time
 * @param cancelled asked before each design starts
 */
public record RunControl(@Nullable ObjLongConsumer<Scored> listener, BooleanSupplier cancelled) {
  public static final RunControl NONE = new RunControl(null, () -> false);
}
