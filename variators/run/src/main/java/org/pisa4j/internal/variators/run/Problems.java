package org.pisa4j.internal.variators.run;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.pisa4j.internal.parameters.Catalogue;
import org.pisa4j.internal.parameters.Keys;
import org.pisa4j.internal.variators.external.ProblemFile;
import org.pisa4j.problem.Problem;
import org.pisa4j.problem.ProblemProvider;
import org.pisa4j.protocol.BadInputException;
import org.pisa4j.protocol.Parameter;
import org.pisa4j.protocol.Settings;

/** The problems by name, or by the path of a problem file. */
public final class Problems extends Catalogue<ProblemProvider> {
  public static final Problems CATALOGUE = new Problems();

  private Problems() {
    super(ProblemProvider.class, "problem");
  }

  @Override
  protected String nameOf(ProblemProvider provider) {
    return provider.name();
  }

  /** Whether the word stands for a problem file. */
  public static boolean isFile(String word, Path folder) {
    return word.toLowerCase(Locale.ROOT).endsWith(".toml")
        || word.contains("/")
        || word.contains(File.separator)
        || (CATALOGUE.lookUp(word) == null
            && new File(folder.toAbsolutePath().toFile(), word).isFile());
  }

  /** The origin says where the word stands, for a message. */
  public static ProblemProvider provider(String word, String origin) {
    return isFile(word, Path.of(""))
        ? ProblemFile.provider(Path.of(word))
        : CATALOGUE.find(word, origin);
  }

  /** Its own keys, then the two that every problem has. */
  public static List<Parameter<?>> keys(ProblemProvider provider) {
    return Keys.merge(
        provider.parameters(), List.of(ProblemProvider.OBJECTIVES, ProblemProvider.VARIABLES));
  }

  /** Makes a problem, and refuses numbers of objectives or variables that it cannot have. */
  public static Problem create(ProblemProvider provider, Settings settings) {
    Problem problem = provider.create(settings);
    requireCount(
        provider, settings, ProblemProvider.OBJECTIVES, "objectives", problem.objectives().size());
    requireCount(
        provider, settings, ProblemProvider.VARIABLES, "variables", problem.variables().size());
    return problem;
  }

  private static void requireCount(
      ProblemProvider provider, Settings settings, Parameter<Integer> key, String noun, int count) {
    int wanted = settings.find(key).orElse(Math.max(1, count));
    if (wanted != count) {
      String origin = Keys.origin(settings, key);
      throw new BadInputException(
          (origin.isEmpty() ? "" : origin + ": ")
              + provider.name()
              + " has "
              + count
              + " "
              + noun
              + ", not "
              + wanted);
    }
  }
}
