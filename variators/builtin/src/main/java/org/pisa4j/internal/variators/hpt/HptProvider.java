package org.pisa4j.internal.variators.hpt;

import java.util.List;
import org.pisa4j.internal.variators.models.ModelFile;
import org.pisa4j.problem.Problem;
import org.pisa4j.problem.ProblemProvider;
import org.pisa4j.protocol.Parameter;
import org.pisa4j.protocol.Settings;

/** The problem {@code hpt}. */
public final class HptProvider implements ProblemProvider {
  /** Raise this with any change to the results' bits, so that stored ones are not reused. */
  private static final int REVISION = 1;

  private static final Parameter<Integer> LEVEL =
      Parameter.integer("level", 1, 8, "resolution: cells and time steps grow in proportion")
          .orElse(2);
  private static final Parameter<String> AVERAGE =
      Parameter.choice(
              "average",
              List.of("area", "volume"),
              "average activities over the food's r-z section, as the paper does, or its volume")
          .orElse("area");

  @Override
  public String name() {
    return "hpt";
  }

  @Override
  public String description() {
    return "High-pressure thermal food treatment: temperatures and pressure profile";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(LEVEL, AVERAGE, ModelFile.MODEL);
  }

  @Override
  public Problem create(Settings settings) {
    int level = settings.get(LEVEL);
    String average = settings.get(AVERAGE);
    ModelFile file = ModelFile.open(name(), settings.find(ModelFile.MODEL));
    HptModel model = new HptModel(file);
    String fingerprint = file.fingerprint(List.of(REVISION, level, average).toString());
    return new HptProblem(model, level, average.equals("volume"), fingerprint);
  }
}
