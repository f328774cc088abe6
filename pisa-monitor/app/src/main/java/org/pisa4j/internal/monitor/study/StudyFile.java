package org.pisa4j.internal.monitor.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.pisa4j.internal.assess.comparison.AssessmentOptions;
import org.pisa4j.internal.assess.indicators.Indicator;
import org.pisa4j.internal.monitor.configuration.RunOptions;
import org.pisa4j.internal.parameters.Keys;
import org.pisa4j.internal.parameters.NamedChoice;
import org.pisa4j.internal.text.Spelling;
import org.pisa4j.internal.variators.files.TomlSection;
import org.pisa4j.protocol.BadInputException;
import org.pisa4j.protocol.Parameter;
import org.pisa4j.protocol.Settings;

/** A study as its file describes it, with every setting checked. */
public final class StudyFile {
  public static final Parameter<Integer> RUNS =
      Parameter.integer("runs", 1, 100_000, "").orElse(20);

  private static final Parameter<String> INDICATORS = Parameter.text("indicators", "");
  private static final Parameter<String> TEST =
      choice("test", AssessmentOptions.Test.values(), AssessmentOptions.DEFAULT.test());
  private static final Parameter<String> SCALING =
      choice("scaling", AssessmentOptions.Scaling.values(), AssessmentOptions.DEFAULT.scaling());
  private static final Parameter<Double> ALPHA =
      Parameter.positive("alpha", 0.5, "").orElse(AssessmentOptions.DEFAULT.alpha());
  private static final Parameter<Double> HV_REFERENCE =
      Parameter.real("hv_reference", 1, 1000, "").orElse(AssessmentOptions.DEFAULT.hvReference());

  private final List<List<Cell>> rows = new ArrayList<>();
  private final int runs;
  private final AssessmentOptions options;

  private StudyFile(TomlSection top, Settings overrides) {
    List<Parameter<?>> keys =
        Keys.merge(
            List.of(RUNS, INDICATORS, TEST, SCALING, ALPHA, HV_REFERENCE), RunOptions.RUN_KEYS);
    top.allowOnly(
        Stream.concat(Stream.of("problem", "selector"), keys.stream().map(Parameter::key))
            .toList());
    Settings settings = top.settings("problem", "selector");
    settings.check(keys);
    runs = (overrides.has(RUNS) ? overrides : settings).get(RUNS);
    List<StudyProblem> studyProblems =
        each(top, "problem", StudyProblem::read, StudyProblem::label);
    List<StudySelector> selectors =
        each(top, "selector", StudySelector::read, StudySelector::label);

    for (StudyProblem studied : studyProblems) {
      for (Settings.Entry entry : studied.settings().entries()) {
        if (StudyProblem.isForSelectors(entry)
            && selectors.stream().noneMatch(selector -> selector.takes(entry))) {
          throw new BadInputException(
              entry.origin()
                  + ": no selector of this study has the key "
                  + Spelling.quote(entry.key()));
        }
      }
      List<Cell> row =
          selectors.stream()
              .map(
                  selector ->
                      Cell.plan(
                          top.file(), studied, selector, StudyTables.runKeys(settings), overrides))
              .toList();
      for (Cell cell : row) {
        if (!cell.first().problem().signature().equals(row.get(0).first().problem().signature())) {
          throw top.error(
              "selector",
              "the selector "
                  + Spelling.quote(cell.selector().label())
                  + " sets keys of the problem, so its runs could not be compared");
        }
      }
      rows.add(row);
    }
    options = assessment(top, settings);
    if (options.indicators().contains(Indicator.HV_ROI)
        && studyProblems.stream().anyMatch(problem -> !problem.own().has(StudyProblem.REFERENCE))) {
      throw top.error("indicators", "hv-roi needs a 'reference' point in every [[problem]]");
    }
  }

  /** The overrides may hold runs, evaluations and retry_failed. */
  public static StudyFile read(Path file, Settings overrides) {
    return new StudyFile(TomlSection.read(file), overrides);
  }

  List<Cell> cells() {
    return rows.stream().flatMap(List::stream).toList();
  }

  int runs() {
    return runs;
  }

  Manifest manifest(Function<Cell, Manifest.CellEntry> entries) {
    return new Manifest(
        runs, options, rows.stream().map(row -> Manifest.ProblemEntry.of(row, entries)).toList());
  }

  private static Parameter<String> choice(String key, NamedChoice[] choices, NamedChoice fallback) {
    return Parameter.choice(key, Stream.of(choices).map(NamedChoice::key).toList(), "")
        .orElse(fallback.key());
  }

  private static <T> List<T> each(
      TomlSection top, String key, Function<TomlSection, T> reader, Function<T, String> label) {
    List<T> items = new ArrayList<>();
    Set<String> folders = new HashSet<>();
    for (TomlSection table : top.tables(key)) {
      T item = reader.apply(table);
      if (!folders.add(Labels.folder(label.apply(item)).toLowerCase(Locale.ROOT))) {
        throw table.error(
            "name",
            Spelling.quote(label.apply(item)) + " stands twice; give one of them a 'label'");
      }
      items.add(item);
    }
    if (items.isEmpty()) {
      throw new BadInputException(top.file() + ": needs at least one [[" + key + "]]");
    }
    return items;
  }

  private static AssessmentOptions assessment(TomlSection top, Settings settings) {
    try {
      List<Indicator> indicators =
          settings
              .find(INDICATORS)
              .map(text -> Stream.of(text.split(",", -1)).map(Indicator::named).toList())
              .orElse(AssessmentOptions.DEFAULT.indicators());
      return new AssessmentOptions(
          indicators,
          AssessmentOptions.Scaling.named(settings.get(SCALING)),
          settings.get(HV_REFERENCE),
          AssessmentOptions.Test.named(settings.get(TEST)),
          settings.get(ALPHA));
    } catch (BadInputException e) {
      throw top.error("indicators", String.valueOf(e.getMessage()));
    }
  }
}
