package org.pisa4j.internal.variators.extrusion;

import java.util.List;
import org.pisa4j.internal.variators.models.ModelFile;
import org.pisa4j.problem.Problem;
import org.pisa4j.problem.ProblemProvider;
import org.pisa4j.protocol.Parameter;
import org.pisa4j.protocol.Settings;

/** The problem {@code extrusion}. */
public final class ExtrusionProvider implements ProblemProvider {
  /** Raise this with any change to the results' bits, so that stored ones are not reused. */
  private static final int REVISION = 1;

  private static final Parameter<Integer> CASE =
      Parameter.integer("case", 1, CaseStudy.COUNT, "case study: the variables and objectives")
          .orElse(CaseStudy.COUNT);
  private static final Parameter<Boolean> STRICT =
      Parameter.flag("strict", "make the model file's ranges constraints on the case's objectives")
          .orElse(false);
  private static final Parameter<Integer> LEVEL =
      Parameter.integer("level", 1, 8, "resolution: 117 steps and 10 layers per level").orElse(1);

  @Override
  public String name() {
    return "extrusion";
  }

  @Override
  public String description() {
    return "Single-screw polymer extruder: operating conditions and screw geometry";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(CASE, STRICT, LEVEL, ModelFile.MODEL);
  }

  @Override
  public Problem create(Settings settings) {
    int number = settings.get(CASE);
    boolean strict = settings.get(STRICT);
    int level = settings.get(LEVEL);
    ModelFile file = ModelFile.open(name(), settings.find(ModelFile.MODEL));
    ExtrusionModel model = new ExtrusionModel(file);
    String fingerprint = file.fingerprint(List.of(REVISION, number, strict, level).toString());
    return new ExtrusionProblem(
        model, CaseStudy.numbered(number), Resolution.level(level), strict, fingerprint);
  }
}
