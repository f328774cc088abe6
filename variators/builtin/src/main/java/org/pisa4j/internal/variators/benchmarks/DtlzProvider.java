package org.pisa4j.internal.variators.benchmarks;

import org.pisa4j.problem.Problem;
import org.pisa4j.protocol.Settings;

/** Provides {@code dtlz1} to {@code dtlz7}. */
public abstract class DtlzProvider extends BenchmarkProvider {
  private final int number;

  DtlzProvider(int number, String character) {
    super("dtlz" + number, "2 or more objectives; " + character);
    this.number = number;
  }

  @Override
  public final Problem create(Settings settings) {
    int objectives = objectives(settings, 3);
    int distance = number == 1 ? 5 : number == 7 ? 20 : 10;
    return new Dtlz(
        number, objectives, variablesFor(objectives, settings, objectives - 1 + distance));
  }

  public static final class Dtlz1 extends DtlzProvider {
    public Dtlz1() {
      super(1, "flat front behind many local ones");
    }
  }

  public static final class Dtlz2 extends DtlzProvider {
    public Dtlz2() {
      super(2, "spherical front");
    }
  }

  public static final class Dtlz3 extends DtlzProvider {
    public Dtlz3() {
      super(3, "spherical front behind many local ones");
    }
  }

  public static final class Dtlz4 extends DtlzProvider {
    public Dtlz4() {
      super(4, "spherical front, biased to its edges");
    }
  }

  public static final class Dtlz5 extends DtlzProvider {
    public Dtlz5() {
      super(5, "front that narrows to a curve");
    }
  }

  public static final class Dtlz6 extends DtlzProvider {
    public Dtlz6() {
      super(6, "front that narrows to a curve, hard to reach");
    }
  }

  public static final class Dtlz7 extends DtlzProvider {
    public Dtlz7() {
      super(7, "front in separate patches");
    }
  }
}
