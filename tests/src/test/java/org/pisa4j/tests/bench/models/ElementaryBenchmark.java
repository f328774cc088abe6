package org.pisa4j.tests.bench.models;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.pisa4j.internal.variators.models.Elementary;

/** Why the models have an exp and a log of their own. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class ElementaryBenchmark {
  private double x = 1234.5;

  @Benchmark
  public double tabulated() {
    return Elementary.exp(0.345 * Elementary.log(x));
  }

  @Benchmark
  public double strict() {
    return StrictMath.exp(0.345 * StrictMath.log(x));
  }
}
