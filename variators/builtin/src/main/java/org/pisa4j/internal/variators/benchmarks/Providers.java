package org.pisa4j.internal.variators.benchmarks;

import java.util.List;
import org.pisa4j.problem.Problem;
import org.pisa4j.protocol.Parameter;
import org.pisa4j.protocol.Settings;

/** The providers of the benchmarks that belong to no numbered family. */
public final class Providers {
  private Providers() {}

  public static final class KursaweProvider extends BenchmarkProvider {
    public KursaweProvider() {
      super("kursawe", "2 objectives; front in pieces, multimodal");
    }

    @Override
    public Problem create(Settings settings) {
      return new Kursawe(variables(settings, 3, 2));
    }
  }

  public static final class FonsecaProvider extends BenchmarkProvider {
    public FonsecaProvider() {
      super("fonseca", "2 objectives; concave front amid a plateau");
    }

    @Override
    public Problem create(Settings settings) {
      return new Fonseca(variables(settings, 3, 1));
    }
  }

  public static final class ViennetProvider extends BenchmarkProvider {
    public ViennetProvider() {
      super("viennet", "3 objectives, 2 variables; front of thin strands");
    }

    @Override
    public Problem create(Settings settings) {
      return new Viennet();
    }
  }

  public static final class QuadProvider extends BenchmarkProvider {
    public QuadProvider() {
      super("quad", "2 or more objectives; squared distances to the unit vectors");
    }

    @Override
    public Problem create(Settings settings) {
      int objectives = objectives(settings, 2);
      return new Spheres(
          objectives, variablesFor(objectives, settings, Math.max(20, objectives)), 10);
    }
  }

  public static final class TspProvider extends BenchmarkProvider {
    private static final Parameter<Long> INSTANCE =
        Parameter.seed("instance", 1, "seed of the cost tables, apart from the run's seed");

    public TspProvider() {
      super("tsp", "2 or more objectives; a travelling salesman, by random keys");
    }

    @Override
    public List<Parameter<?>> parameters() {
      return List.of(INSTANCE);
    }

    @Override
    public Problem create(Settings settings) {
      return new Tsp(objectives(settings, 2), variables(settings, 50, 3), settings.get(INSTANCE));
    }
  }

  public static final class KurProvider extends BenchmarkProvider {
    public KurProvider() {
      super("kur", "2 objectives; PISA's form of Kursawe's problem");
    }

    @Override
    public Problem create(Settings settings) {
      return new Kur(variables(settings, 2, 2));
    }
  }

  public static final class SphereProvider extends BenchmarkProvider {
    public SphereProvider() {
      super("sphere", "2 or more objectives; PISA's quad, with bounds of 1000");
    }

    @Override
    public Problem create(Settings settings) {
      int objectives = objectives(settings, 2);
      return new Spheres(
          objectives, variablesFor(objectives, settings, Math.max(20, objectives)), 1000);
    }
  }

  public static final class QvProvider extends BenchmarkProvider {
    public QvProvider() {
      super("qv", "2 objectives; PISA's pair of Rastrigin functions");
    }

    @Override
    public Problem create(Settings settings) {
      return new Qv(variables(settings, 10, 1));
    }
  }

  public static final class CometProvider extends BenchmarkProvider {
    public CometProvider() {
      super("comet", "3 objectives, 3 variables; front with a wide head and a thin tail");
    }

    @Override
    public Problem create(Settings settings) {
      return new Comet();
    }
  }

  public static final class SrinivasProvider extends BenchmarkProvider {
    public SrinivasProvider() {
      super("srinivas", "2 objectives, 2 variables, 2 constraints");
    }

    @Override
    public Problem create(Settings settings) {
      return new Srinivas();
    }
  }

  public static final class TanakaProvider extends BenchmarkProvider {
    public TanakaProvider() {
      super(
          "tanaka", "2 objectives, 2 variables, 2 constraints; front in pieces along a constraint");
    }

    @Override
    public Problem create(Settings settings) {
      return new Tanaka();
    }
  }

  public static final class Osyczka2Provider extends BenchmarkProvider {
    public Osyczka2Provider() {
      super("osyczka2", "2 objectives, 6 variables, 6 constraints; front of five linked arcs");
    }

    @Override
    public Problem create(Settings settings) {
      return new Osyczka2();
    }
  }

  public static final class Binh2Provider extends BenchmarkProvider {
    public Binh2Provider() {
      super("binh2", "2 objectives, 2 variables, 2 constraints; convex front");
    }

    @Override
    public Problem create(Settings settings) {
      return new Binh2();
    }
  }
}
