package org.pisa4j.internal.monitor.assess;

import java.util.List;

/** One selector's runs on one problem, by rising number. */
public record SelectorRuns(String label, List<Run> runs) {
  /** The runs that are not missing. */
  public List<Run> finished() {
    return runs.stream().filter(run -> !run.missing()).toList();
  }
}
