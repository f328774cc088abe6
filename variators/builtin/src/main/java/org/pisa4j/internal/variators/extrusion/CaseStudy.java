package org.pisa4j.internal.variators.extrusion;

import java.util.List;
import java.util.stream.Stream;

/** What one of the ten case studies of Carrano et al. (2015) varies and optimises. */
record CaseStudy(List<Factor> factors, List<Goal> goals) {
  static final int COUNT = 10;

  static CaseStudy numbered(int number) {
    List<Factor> factors =
        Stream.of(Factor.values())
            .filter(f -> number >= 8 || f.geometric() == (number >= 5))
            .toList();
    List<Goal> goals =
        switch (number) {
          case 1 -> List.of(Goal.OUTPUT, Goal.MELTING_LENGTH);
          case 2 -> List.of(Goal.OUTPUT, Goal.MELT_TEMPERATURE);
          case 5, 8 -> List.of(Goal.OUTPUT, Goal.POWER);
          case 3, 6, 9 -> List.of(Goal.OUTPUT, Goal.MIXING);
          default -> List.of(Goal.values());
        };
    return new CaseStudy(factors, goals);
  }
}
