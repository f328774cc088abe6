package org.pisa4j.internal.monitor.configuration;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.parameters.Selectors;
import org.pisa4j.internal.variators.run.Problems;
import org.pisa4j.problem.ProblemProvider;
import org.pisa4j.protocol.SelectorProvider;

/**
 * A selector or a problem as the user named it: one of ours, or else a foreign program.
 *
 * @param name for a problem file, its path
 * @param <P> the kind of provider
 */
public record Participant<P>(String name, @Nullable P provider, @Nullable ForeignProgram program) {
  public static Participant<SelectorProvider> selector(String name, String origin) {
    SelectorProvider provider = Selectors.CATALOGUE.find(name, origin);
    return new Participant<>(provider.name(), provider, null);
  }

  public static Participant<ProblemProvider> problem(String name, String origin) {
    return new Participant<>(name, Problems.provider(name, origin), null);
  }

  /** Only where it is known to be ours. */
  public P own() {
    return Objects.requireNonNull(provider);
  }
}
