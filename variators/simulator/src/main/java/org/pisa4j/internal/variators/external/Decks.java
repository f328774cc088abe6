package org.pisa4j.internal.variators.external;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pisa4j.internal.io.IoFaults;
import org.pisa4j.internal.text.Notices;
import org.pisa4j.internal.text.Spelling;
import org.pisa4j.internal.variators.files.TomlSection;
import org.pisa4j.internal.variators.folders.Command;
import org.pisa4j.internal.variators.formulas.DesignNames;
import org.pisa4j.internal.variators.formulas.Placeholders;
import org.pisa4j.protocol.BadInputException;

/** How a design gets into a simulator's files and command, through placeholders. Thread-safe. */
final class Decks {
  private static final int MOST_SEARCHED = 200;
  private static final int LARGEST_SEARCHED = 1 << 20;

  private final Command command;
  private final DesignNames design;
  private final List<String> files;
  private final String stdin;

  /** By their indices, the words of the command that have placeholders. */
  private final Map<Integer, Placeholders> words = new HashMap<>();

  private final SortedMap<String, String> properties = new TreeMap<>();

  /** The variables that some placeholder names. */
  private final BitSet placed = new BitSet();

  /** Checks every placeholder. */
  Decks(TomlSection top, Command command, DesignNames design) {
    this.command = command;
    this.design = design;
    stdin = top.has("stdin") ? TableKeys.inFolder(top, "stdin", top.string("stdin")) : "";
    Set<String> names = new LinkedHashSet<>();
    for (String name : top.strings("fill")) {
      names.add(check(top, "fill", TableKeys.inFolder(top, "fill", name)));
    }
    if (!stdin.isEmpty() && names.add(stdin)) {
      check(top, "stdin", stdin);
    }
    files = List.copyOf(names);
    if (top.has("fill") || top.has("stdin") || top.has("output")) {
      readWords(top);
    }
    if (files.isEmpty() && words.isEmpty() && !command.words().isEmpty()) {
      requireOneWordChoices(top);
    }
  }

  private String check(TomlSection top, String key, String name) {
    Path template = command.template();
    if (template == null) {
      throw top.error(
          key,
          "'"
              + key
              + "' needs once = true and a 'template', the folder that holds "
              + Spelling.quote(name));
    }
    Path folder = command.file().resolveSibling(template);
    if (!Command.isFile(folder, name)) {
      String[] present = Objects.requireNonNullElse(folder.toFile().list(), new String[0]);
      throw top.error(
          key,
          "in the template, "
              + Spelling.unknown("file", name, Stream.of(present).sorted().limit(50).toList()));
    }
    Path file = folder.resolve(name);
    try {
      if (!file.toAbsolutePath().resolveSibling("").toRealPath().startsWith(folder.toRealPath())) {
        throw top.error(
            key,
            Spelling.quote(name)
                + " lies in a linked folder, which all designs share; move it into the template");
      }
      List<DesignNames.Reference> used = new ArrayList<>();
      DeckFile.edit(
          file,
          OutputStream.nullOutputStream(),
          (line, number) -> {
            Placeholders parsed = parse(file, number, line, Placeholders::requireFit);
            used.addAll(parsed.references());
            parsed.coarseFormats().forEach(fault -> Notices.warn(file + ": " + fault));
            return line;
          });
      used.forEach(this::note);
      if (DeckFile.isUtf16(file)) {
        Notices.warn(
            file
                + ": is saved as UTF-16, which few solvers read; if yours fails, save it as UTF-8");
      }
      if (used.isEmpty() && key.equals("fill")) {
        Notices.warn(
            file
                + ": is in 'fill', but has no placeholder such as {{"
                + design.domains().get(0).variable().name()
                + "}}");
      }
    } catch (IOException e) {
      throw IoFaults.cannotRead(file, e);
    }
    return name;
  }

  private Placeholders parse(Path file, long number, String line, Consumer<Placeholders> check) {
    try {
      Placeholders parsed = Placeholders.parse(line, design);
      check.accept(parsed);
      return parsed;
    } catch (IllegalArgumentException e) {
      throw BadInputException.at(file, number, String.valueOf(e.getMessage()));
    }
  }

  private void readWords(TomlSection top) {
    for (int i = 0; i < command.words().size(); i++) {
      String word = command.words().get(i);
      if (!Placeholders.mayHold(word)) {
        continue;
      }
      Placeholders parsed;
      try {
        parsed = Placeholders.parse(word, design);
      } catch (IllegalArgumentException e) {
        throw top.error("command", String.valueOf(e.getMessage()));
      }
      if (!parsed.references().isEmpty() && (i == 0 || !command.once())) {
        throw top.error(
            "command",
            i == 0
                ? "the program's name cannot hold a placeholder"
                : "a placeholder in 'command' needs once = true");
      }
      words.put(i, parsed);
      parsed.references().forEach(this::note);
      parsed.coarseFormats().forEach(fault -> Notices.warn(command.file() + ": " + fault));
    }
  }

  private void note(DesignNames.Reference reference) {
    placed.set(reference.variable());
    properties.putAll(reference.byChoice());
  }

  /** The variables that no placeholder names; none if there are no placeholders at all. */
  List<String> unplaced() {
    return IntStream.range(0, design.domains().size())
        .filter(v -> !placed.isEmpty() && !placed.get(v))
        .mapToObj(v -> design.domains().get(v).variable().name())
        .toList();
  }

  /** The template's other files that name a variable which no filled file does. */
  List<String> forgottenFiles(Path folder) {
    List<String> forgotten = new ArrayList<>();
    Set<Path> filled =
        files.stream().map(name -> folder.resolve(name).normalize()).collect(Collectors.toSet());
    try (Stream<Path> all = Files.walk(folder)) {
      for (Path file : all.limit(MOST_SEARCHED).filter(Files::isRegularFile).sorted().toList()) {
        if (!filled.contains(file.normalize())
            && Files.size(file) <= LARGEST_SEARCHED
            && namesUnplaced(file)) {
          forgotten.add(folder.relativize(file).toString());
        }
      }
    } catch (IOException | UncheckedIOException unreadable) {
      // It is only a hint, and the solver may not need that file.
    }
    return forgotten;
  }

  private boolean namesUnplaced(Path file) throws IOException {
    BitSet named = new BitSet();
    DeckFile.edit(
        file,
        OutputStream.nullOutputStream(),
        (line, number) -> {
          try {
            Placeholders.parse(line, design).references().forEach(one -> named.set(one.variable()));
          } catch (IllegalArgumentException notOurs) {
            // A file that is not filled may use braces as it likes.
          }
          return line;
        });
    named.andNot(placed);
    return !named.isEmpty();
  }

  /** The request line is then the only way in, and blanks separate its values. */
  private void requireOneWordChoices(TomlSection top) {
    for (int v = 0; v < design.domains().size(); v++) {
      for (String choice : design.domains().get(v).choices()) {
        if (choice.chars().anyMatch(Character::isWhitespace)) {
          throw top.tables("variable")
              .get(v)
              .error(
                  "choices",
                  "the choice "
                      + Spelling.quote(choice)
                      + " would be two values in the request line; name it with no blank");
        }
      }
    }
  }

  /**
   * Replaces the placeholders in a fresh copy of the template.
   *
   * @param listener hears of each filled line, with its file and number
   */
  void fill(Path folder, double[] values, BiConsumer<String, String> listener) {
    for (String name : files) {
      Path file = folder.resolve(name);
      Path original = command.file().resolveSibling(command.template()).resolve(name);
      try {
        // Written beside it, since the copy may be a link to a file that all designs share.
        Path draft = file.resolveSibling(".pisa4j-filled");
        try (OutputStream out = Files.newOutputStream(draft)) {
          DeckFile.edit(
              file,
              out,
              (line, number) -> {
                String filled = parse(original, number, line, checked -> {}).fill(values);
                if (!filled.equals(line)) {
                  listener.accept(name + ":" + number, filled);
                }
                return filled;
              });
        }
        draft.toFile().setExecutable(Files.isExecutable(file));
        Files.move(draft, file, StandardCopyOption.REPLACE_EXISTING);
      } catch (IOException e) {
        throw IoFaults.cannotWrite(file, e);
      }
    }
  }

  /** The command's words with their placeholders replaced. Each stays one word. */
  List<String> fill(List<String> resolved, double[] values) {
    List<String> filled = new ArrayList<>(resolved);
    words.forEach((i, word) -> filled.set(i, word.fill(values)));
    return filled;
  }

  boolean fills(String file) {
    return files.contains(file);
  }

  /** The file that is fed in place of the request line, or "". */
  String stdin() {
    return stdin;
  }

  /** The properties of choices that reach the simulator, and so are part of its model. */
  SortedMap<String, String> properties() {
    return Collections.unmodifiableSortedMap(properties);
  }

  /** For the problem's fingerprint. */
  List<String> facts() {
    List<String> facts = new ArrayList<>();
    if (!files.isEmpty()) {
      facts.add("fill " + Command.shown(files));
    }
    if (!stdin.isEmpty()) {
      facts.add("stdin " + stdin);
    }
    return facts;
  }
}
