package org.pisa4j.internal.variators.benchmarks;

import java.util.List;
import org.pisa4j.problem.Problem;
import org.pisa4j.protocol.Parameter;
import org.pisa4j.protocol.Settings;

/** Provides the benchmarks that belong to no numbered family. */
public abstract class Providers extends BenchmarkProvider {
  private static final Parameter<Long> INSTANCE =
      Parameter.seed("instance", 1, "seed of the cost tables, apart from the run's seed");

  Providers(String name, String description) {
    super(name, description);
  }

  @Override
  public final List<Parameter<?>> parameters() {
    return name().equals("tsp") ? List.of(INSTANCE) : List.of();
  }

  @Override
  public final Problem create(Settings settings) {
    return switch (name()) {
      case "kursawe" -> new Kursawe(variables(settings, 3, 2));
      case "fonseca" -> new Fonseca(variables(settings, 3, 1));
      case "viennet" -> new Viennet();
      case "quad" -> spheres(settings, 10);
      case "tsp" ->
          new Tsp(objectives(settings, 2), variables(settings, 50, 3), settings.get(INSTANCE));
      case "kur" -> new Kur(variables(settings, 2, 2));
      case "sphere" -> spheres(settings, 1000);
      case "qv" -> new Qv(variables(settings, 10, 1));
      case "comet" -> new Comet();
      case "srinivas" -> new Srinivas();
      case "tanaka" -> new Tanaka();
      case "osyczka2" -> new Osyczka2();
      case "binh2" -> new Binh2();
      default -> throw new IllegalStateException("no benchmark is named " + name());
    };
  }

  private Problem spheres(Settings settings, double bound) {
    int objectives = objectives(settings, 2);
    return new Spheres(
        objectives, variablesFor(objectives, settings, Math.max(20, objectives)), bound);
  }

  public static final class KursaweProvider extends Providers {
    public KursaweProvider() {
      super("kursawe", "2 objectives; front in pieces, multimodal");
    }
  }

  public static final class FonsecaProvider extends Providers {
    public FonsecaProvider() {
      super("fonseca", "2 objectives; concave front amid a plateau");
    }
  }

  public static final class ViennetProvider extends Providers {
    public ViennetProvider() {
      super("viennet", "3 objectives, 2 variables; front of thin strands");
    }
  }

  public static final class QuadProvider extends Providers {
    public QuadProvider() {
      super("quad", "2 or more objectives; squared distances to the unit vectors");
    }
  }

  public static final class TspProvider extends Providers {
    public TspProvider() {
      super("tsp", "2 or more objectives; a travelling salesman, by random keys");
    }
  }

  public static final class KurProvider extends Providers {
    public KurProvider() {
      super("kur", "2 objectives; PISA's form of Kursawe's problem");
    }
  }

  public static final class SphereProvider extends Providers {
    public SphereProvider() {
      super("sphere", "2 or more objectives; PISA's quad, with bounds of 1000");
    }
  }

  public static final class QvProvider extends Providers {
    public QvProvider() {
      super("qv", "2 objectives; PISA's pair of Rastrigin functions");
    }
  }

  public static final class CometProvider extends Providers {
    public CometProvider() {
      super("comet", "3 objectives, 3 variables; front with a wide head and a thin tail");
    }
  }

  public static final class SrinivasProvider extends Providers {
    public SrinivasProvider() {
      super("srinivas", "2 objectives, 2 variables, 2 constraints");
    }
  }

  public static final class TanakaProvider extends Providers {
    public TanakaProvider() {
      super(
          "tanaka", "2 objectives, 2 variables, 2 constraints; front in pieces along a constraint");
    }
  }

  public static final class Osyczka2Provider extends Providers {
    public Osyczka2Provider() {
      super("osyczka2", "2 objectives, 6 variables, 6 constraints; front of five linked arcs");
    }
  }

  public static final class Binh2Provider extends Providers {
    public Binh2Provider() {
      super("binh2", "2 objectives, 2 variables, 2 constraints; convex front");
    }
  }
}
