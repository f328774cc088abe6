package org.pisa4j.internal.variators.models;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.pisa4j.internal.io.Digest;
import org.pisa4j.internal.io.TextFiles;
import org.pisa4j.internal.text.Numbers;
import org.pisa4j.internal.text.Spelling;
import org.pisa4j.internal.variators.files.TomlSection;
import org.pisa4j.protocol.BadInputException;
import org.pisa4j.protocol.Parameter;
import org.pisa4j.protocol.RunException;
import org.pisa4j.protocol.Settings;

/**
 * A table of a model's TOML file.
 *
 * <p>A user's file must have exactly the keys of the shipped one. Nothing falls back on a shipped
 * value, so a forgotten line cannot mix two machines or materials.
 */
public final class ModelFile {
  public static final Parameter<Path> MODEL =
      Parameter.file("model", "TOML file with the equipment, materials and bounds")
          .unset("the shipped one");

  private static final String FORMAT = "1";
  private static final String RESOURCES = "org/pisa4j/models/";

  private final TomlSection section;
  private final TomlSection shipped;
  private final String prefix;

  /** Every number read so far, shared by all tables of the file. */
  private final StringBuilder values;

  private ModelFile(TomlSection section, TomlSection shipped, String prefix, StringBuilder values) {
    this.section = section;
    this.shipped = shipped;
    this.prefix = prefix;
    this.values = values;
  }

  /** The top table of the user's file, or of the shipped one if there is none. */
  public static ModelFile open(String problem, Optional<Path> file) {
    String name = problem + ".toml";
    TomlSection shipped = TomlSection.parse(Path.of(name), resource(name));
    TomlSection chosen = file.map(TomlSection::read).orElse(shipped);
    ModelFile top = new ModelFile(chosen, shipped, "", new StringBuilder());
    top.expect("problem", problem);
    top.expect("format", FORMAT);
    chosen.allowOnly(shipped.keys());
    return top;
  }

  /** The text of a file that ships with the models. */
  public static String resource(String name) {
    try (InputStream in = ModelFile.class.getResourceAsStream("/" + RESOURCES + name)) {
      if (in == null) {
        throw new RunException("the installation lacks " + RESOURCES + name);
      }
      return TextFiles.decode(Path.of(name), in.readAllBytes());
    } catch (IOException e) {
      throw new RunException("cannot read the shipped " + name, e);
    }
  }

  private void expect(String key, String expected) {
    if (!section.has(key)) {
      throw error(key, "is missing; start from a copy of the shipped " + shipped.file());
    }
    if (!text(key).equalsIgnoreCase(expected)) {
      throw invalid(key, "must be " + expected);
    }
  }

  /** A table within this one. */
  public ModelFile table(String key) {
    TomlSection inner = section.table(key).orElseThrow(() -> error(key, "is missing"));
    TomlSection pattern = shipped.table(key).orElseThrow();
    inner.allowOnly(pattern.keys());
    return new ModelFile(inner, pattern, prefix + key + ".", values);
  }

  /** A number in the file's own unit, ends included. */
  public double number(String key, double least, double most, String unit) {
    OptionalDouble value = Numbers.parseFinite(text(key));
    if (value.isEmpty() || value.getAsDouble() < least || value.getAsDouble() > most) {
      String range = Numbers.plain(least) + " to " + Numbers.plain(most) + " " + unit;
      throw invalid(key, "must be a number from " + range.strip());
    }
    double number = value.getAsDouble() + 0.0;
    values.append(prefix).append(key).append('=').append(Numbers.exact(number)).append('\n');
    return number;
  }

  public int whole(String key, int least, int most) {
    double value = number(key, least, most, "");
    require(value == Math.rint(value), key, "must be a whole number");
    return (int) value;
  }

  /** A length that the file gives in millimetres, as it does these limits; returned in metres. */
  public double length(String key, double least, double most) {
    return number(key, least, most, "mm") / 1000;
  }

  /** This table's {@code lower} and {@code upper}. */
  public Interval interval(double least, double most, String unit) {
    double lower = number("lower", least, most, unit);
    return new Interval(lower, number("upper", lower, most, unit));
  }

  /** Refuses a key's value unless a condition holds. The complaint reads like "must be even". */
  public void require(boolean holds, String key, String complaint) {
    if (!holds) {
      throw invalid(key, complaint);
    }
  }

  /** A length in metres as a message shows it. */
  public static String millimetres(double metres) {
    return Numbers.rounded(metres * 1000, 6) + " mm";
  }

  /** A digest of every number read from the file, and of whatever else decides the results. */
  public String fingerprint(String others) {
    return Digest.inFull(values + others);
  }

  private String text(String key) {
    String[] others =
        section.keys().stream().filter(k -> !k.equalsIgnoreCase(key)).toArray(String[]::new);
    List<Settings.Entry> entries = section.settings(others).entries();
    if (entries.isEmpty()) {
      throw error(key, "is missing");
    }
    return entries.get(0).text().strip();
  }

  private BadInputException invalid(String key, String complaint) {
    return error(key, complaint + ", got " + Spelling.quote(text(key)));
  }

  private BadInputException error(String key, String complaint) {
    return section.error(key, "'" + prefix + key + "' " + complaint);
  }
}
