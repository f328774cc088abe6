package org.pisa4j.internal.assess.runs;

import java.util.List;

/** One selector's runs on one problem, by rising number. */
public record SelectorRuns(String label, List<RunResult> runs) {
  /** The runs that are not missing. */
  public List<RunResult> finished() {
    return runs.stream().filter(run -> !run.missing()).toList();
  }

  public SelectorRuns fronts() {
    return new SelectorRuns(label, runs.stream().map(RunResult::front).toList());
  }
}
