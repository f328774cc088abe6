package org.pisa4j.tests.bench;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The groups of tasks on which quality is compared. The first two are our own suite. */
enum Part {
  TUNING("Tuning half", 11, tasks("zdt1 zdt3 zdt6 dtlz2 dtlz3 dtlz6 wfg1 wfg2 wfg4 wfg7 wfg9")),
  HELD_OUT("Held-out half", 11, tasks("zdt2 zdt4 dtlz1 dtlz4 dtlz5 dtlz7 wfg3 wfg5 wfg6 wfg8")),
  OBJECTIVES(
      "5 and 8 objectives",
      3,
      Stream.of(5, 8).flatMap(m -> tasks("dtlz1 dtlz2 wfg4").map(t -> t.withObjectives(m)))),
  ROTATED("Rotated variables", 3, tasks("dtlz2 wfg4 wfg7").map(Task::rotate)),
  SHIFTED("Shifted optima", 11, tasks("zdt4-shifted dtlz1-shifted dtlz3-shifted")),
  OUTSIDE_TUNING("Outside suite, tuning half", 11, OutsideSuite.half(false)),
  OUTSIDE_HELD_OUT("Outside suite, held-out half", 11, OutsideSuite.half(true));

  final String title;
  final int runs;
  final List<Task> tasks;

  Part(String title, int runs, Stream<Task> tasks) {
    this.title = title;
    this.runs = runs;
    this.tasks = tasks.toList();
  }

  private static Stream<Task> tasks(String names) {
    return Stream.of(names.split(" ")).map(Task::of);
  }

  List<Task> tasksToRun() {
    return Bench.SMOKE ? List.of(tasks.get(0).withSize(20).withEvaluations(60)) : tasks;
  }

  /** Its name on the command line. */
  String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** NSGA-II comes first. */
  List<MoeaPeer> peers() {
    return this == OUTSIDE_TUNING || this == OUTSIDE_HELD_OUT
        ? List.of(
            MoeaPeer.NSGA2,
            MoeaPeer.IBEA,
            MoeaPeer.NSGA3,
            MoeaPeer.MOEAD_DE,
            MoeaPeer.GDE3,
            MoeaPeer.SMPSO)
        : List.of(
            MoeaPeer.NSGA2,
            MoeaPeer.SPEA2,
            MoeaPeer.IBEA,
            MoeaPeer.NSGA3,
            MoeaPeer.MOEAD,
            MoeaPeer.GDE3,
            MoeaPeer.SMPSO);
  }
}
