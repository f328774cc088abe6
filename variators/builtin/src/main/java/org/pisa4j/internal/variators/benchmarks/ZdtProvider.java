package org.pisa4j.internal.variators.benchmarks;

import org.pisa4j.problem.Problem;
import org.pisa4j.protocol.Settings;

/** Provides {@code zdt1} to {@code zdt4} and {@code zdt6}. */
public abstract class ZdtProvider extends BenchmarkProvider {
  private final int number;

  ZdtProvider(int number, String character) {
    super("zdt" + number, "2 objectives; " + character);
    this.number = number;
  }

  @Override
  public final Problem create(Settings settings) {
    return new Zdt(number, variables(settings, number <= 3 ? 30 : 10, 2));
  }

  public static final class Zdt1 extends ZdtProvider {
    public Zdt1() {
      super(1, "convex front");
    }
  }

  public static final class Zdt2 extends ZdtProvider {
    public Zdt2() {
      super(2, "concave front");
    }
  }

  public static final class Zdt3 extends ZdtProvider {
    public Zdt3() {
      super(3, "front in five pieces");
    }
  }

  public static final class Zdt4 extends ZdtProvider {
    public Zdt4() {
      super(4, "convex front behind many local ones");
    }
  }

  public static final class Zdt6 extends ZdtProvider {
    public Zdt6() {
      super(6, "concave front, unevenly reached");
    }
  }
}
