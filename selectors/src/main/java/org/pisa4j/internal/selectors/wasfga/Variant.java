package org.pisa4j.internal.selectors.wasfga;

import java.util.ArrayList;
import java.util.List;
import org.pisa4j.internal.selectors.base.Preset;
import org.pisa4j.internal.selectors.base.RunContext;
import org.pisa4j.protocol.Parameter;
import org.pisa4j.protocol.Settings;

/**
 * One of the eight published forms.
 *
 * @param classifiesList true for B, which draws the population from the external list once that is
 *     large enough
 */
record Variant(Reproduction reproduction, boolean classifiesList) {
  /** Where new solutions come from, in the order of the paper's numbers. */
  enum Reproduction {
    GENETIC,
    SEGMENT_AND_SECANT,
    LOCAL_SEARCH,
    ADVANCED
  }

  static final Parameter<String> KEY =
      Parameter.choice(
              "variant",
              List.of("1A", "1B", "2A", "2B", "3A", "3B", "4A", "4B"),
              "a published reproduction (1 to 4) and classification (A or B)")
          .unset("none; paper: 4B");

  static Variant of(Settings settings) {
    String name = settings.find(KEY).orElse("4B");
    return new Variant(Reproduction.values()[name.charAt(0) - '1'], name.charAt(1) == 'B');
  }

  boolean needsGenes() {
    return reproduction != Reproduction.GENETIC;
  }

  boolean needsList() {
    return needsGenes() || classifiesList;
  }

  /** Whether a listed solution that has left the population can come back. */
  boolean recallsListed() {
    return classifiesList || reproduction == Reproduction.LOCAL_SEARCH;
  }

  /** As much of this variant as a variator allows, with a notice of what that leaves out. */
  Variant allowedBy(RunContext run) {
    List<String> lost = new ArrayList<>();
    if (!run.hasGenes() && needsGenes()) {
      lost.add(
          switch (reproduction) {
            case SEGMENT_AND_SECANT -> "the segment and secant steps";
            case LOCAL_SEARCH -> "the local search";
            default -> "the advanced population";
          });
    }
    // A plain variator would take the whole list for the result.
    if (!run.isExtended() && classifiesList) {
      lost.add("classification B");
    }
    if (!lost.isEmpty()) {
      Preset.warnLeftOut("wasf-ga", String.join(" and ", lost));
    }
    return new Variant(
        run.hasGenes() ? reproduction : Reproduction.GENETIC, classifiesList && run.isExtended());
  }
}
