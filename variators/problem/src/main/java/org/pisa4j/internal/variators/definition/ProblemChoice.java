package org.pisa4j.internal.variators.definition;

import org.pisa4j.problem.ProblemProvider;
import org.pisa4j.protocol.Settings;

/**
 * A provider with the keys that it reads. They stay text, since that is how a provider takes them.
 */
public record ProblemChoice(ProblemProvider provider, Settings keys) {
  /** False for a provider in a user's jar. */
  public boolean isBuiltIn() {
    return provider.getClass().getName().startsWith("org.pisa4j.internal.");
  }
}
