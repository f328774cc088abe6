package org.pisa4j.tests.bench;

/** An optimiser under comparison. */
interface Contender {
  String label();

  /** One run's feasible, mutually non-dominated objective vectors, maximised ones negated. */
  double[][] run(Task task, int seed);
}
