package org.pisa4j.tests.bench.models;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.pisa4j.internal.random.Rng;
import org.pisa4j.internal.variators.evaluation.LocalEvaluator;
import org.pisa4j.internal.variators.space.Sampling;
import org.pisa4j.problem.Problem;
import org.pisa4j.tests.bench.Task;

/** The time of one evaluation, alone and in a batch. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class ModelsBenchmark {
  private static final int DESIGNS = 100;

  @Param({"extrusion", "hpt"})
  public String model;

  private Problem problem;
  private List<double[]> designs;

  public static List<double[]> designs(Problem problem, int count) {
    return Sampling.draw(problem.variables(), count, false, new Rng(1, Rng.Stream.VARIATOR));
  }

  @Setup
  public void prepare() {
    problem = Task.of(model).problem();
    designs = designs(problem, DESIGNS);
  }

  @Benchmark
  @OperationsPerInvocation(DESIGNS)
  public Object alone() {
    return designs.stream().map(problem::evaluate).toList();
  }

  @Benchmark
  @OperationsPerInvocation(DESIGNS)
  public Object inABatch() {
    return new LocalEvaluator(problem, 1).evaluate(designs);
  }
}
