package org.pisa4j.internal.variators.benchmarks;

import org.pisa4j.problem.ProblemProvider;
import org.pisa4j.protocol.Parameter;
import org.pisa4j.protocol.Settings;

/** What the benchmarks' providers share: a name, a description and the checks on sizes. */
abstract class BenchmarkProvider implements ProblemProvider {
  private final String name;
  private final String description;

  BenchmarkProvider(String name, String description) {
    this.name = name;
    this.description = description;
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final String description() {
    return description;
  }

  /** The number of objectives of a problem that takes two or more. */
  final int objectives(Settings settings, int usual) {
    return atLeast(settings, OBJECTIVES, usual, 2, "");
  }

  final int variables(Settings settings, int usual, int least) {
    return atLeast(settings, VARIABLES, usual, least, "");
  }

  /** The number of variables of a problem that needs one for each objective. */
  final int variablesFor(int objectives, Settings settings, int usual) {
    return atLeast(settings, VARIABLES, usual, objectives, " with " + objectives + " objectives");
  }

  final int atLeast(Settings settings, Parameter<Integer> key, int usual, int least, String when) {
    int value = settings.find(key).orElse(usual);
    if (value < least) {
      throw settings.invalid(key, "must be at least " + least + " for " + name + when);
    }
    return value;
  }
}
