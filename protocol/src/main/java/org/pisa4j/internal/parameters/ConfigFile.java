package org.pisa4j.internal.parameters;

import java.nio.file.Path;
import java.util.List;
import java.util.StringTokenizer;
import org.pisa4j.internal.io.TextFiles;
import org.pisa4j.internal.text.Limits;
import org.pisa4j.internal.text.Spelling;
import org.pisa4j.protocol.BadInputException;
import org.pisa4j.protocol.Config;
import org.pisa4j.protocol.Parameter;
import org.pisa4j.protocol.Settings;

/** PISA's {@code cfg} file. As in the C programs, what follows its four pairs is ignored. */
public final class ConfigFile {
  private static final Parameter<Integer> ALPHA = size("alpha");
  private static final Parameter<Integer> MU = size("mu");
  private static final Parameter<Integer> LAMBDA = size("lambda");
  public static final Parameter<Integer> DIM = Parameter.integer("dim", 1, Limits.OBJECTIVES, "");
  private static final List<Parameter<Integer>> KEYS = List.of(ALPHA, MU, LAMBDA, DIM);

  private ConfigFile() {}

  private static Parameter<Integer> size(String key) {
    return Parameter.integer(key, 1, Limits.INDIVIDUALS, "");
  }

  public static Config read(Path file) {
    Settings values = settings(file);
    return new Config(values.get(ALPHA), values.get(MU), values.get(LAMBDA), values.get(DIM));
  }

  /** The four values with their lines, all checked. */
  public static Settings settings(Path file) {
    Settings settings = Settings.NONE;
    String key = null;
    int number = 0;
    for (String line : TextFiles.read(file, Limits.SETTINGS_BYTES).split("\n", -1)) {
      number++;
      StringTokenizer words =
          new StringTokenizer(ParameterFile.withoutComment(line.strip()), " \t=:");
      while (words.hasMoreTokens()) {
        if (key == null) {
          key = words.nextToken();
          continue;
        }
        int before = settings.entries().size();
        settings = settings.with(key, words.nextToken(), file + ":" + number);
        settings.check(KEYS);
        if (settings.entries().size() == before) {
          throw BadInputException.at(file, number, Spelling.quote(key) + " is given twice");
        } else if (before + 1 == KEYS.size()) {
          return settings;
        }
        key = null;
      }
    }
    StringBuilder missing = new StringBuilder();
    for (Parameter<Integer> parameter : KEYS) {
      missing.append(settings.has(parameter) ? "" : " '" + parameter.key() + "'");
    }
    throw BadInputException.at(
        file, number, "expected alpha, mu, lambda and dim; found no value for" + missing);
  }

  public static String format(Config config) {
    return "alpha "
        + config.alpha()
        + "\nmu "
        + config.mu()
        + "\nlambda "
        + config.lambda()
        + "\ndim "
        + config.dim()
        + "\n";
  }
}
