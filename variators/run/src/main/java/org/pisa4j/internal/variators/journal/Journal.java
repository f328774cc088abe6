package org.pisa4j.internal.variators.journal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.pisa4j.internal.io.Digest;
import org.pisa4j.internal.text.Numbers;
import org.pisa4j.internal.variators.definition.ProblemFacts;
import org.pisa4j.internal.variators.journal.JournalState.Slot;
import org.pisa4j.protocol.BadInputException;

/**
 * All that a run knows: its evaluations, found by their designs, and its legs. Only an index is
 * held in memory. The format is in docs/journal.md. Thread-safe.
 */
public final class Journal implements AutoCloseable {
  /**
   * An evaluation with its circumstances.
   *
   * @param problem the edition whose columns its values have
   * @param version of the model, from 1
   * @param due whether it is a failure that is to be tried again
   * @param readLater outputs from its folder, by {@link ProblemFacts#outputLine}
   */
  public record Stored(
      Entry entry, ProblemFacts problem, int version, boolean due, Map<String, Double> readLater) {}

  private final RecordFile records;
  private final JournalState state;

  private Journal(RecordFile records, JournalState state) {
    this.records = records;
    this.state = state;
  }

  /**
   * Opens or creates a journal, and holds it until it is closed. One with no designs has nothing to
   * lose, and is taken over whatever its problem was.
   *
   * @param problem lines that say what the problem is
   * @throws BadInputException if it is in use, damaged or another problem's; it is then unchanged
   */
  public static Journal open(Path file, List<String> problem, boolean mayBeEdited) {
    RecordFile records = RecordFile.open(file);
    try {
      JournalState state = new JournalState();
      records.scan(state::load);
      boolean afresh = state.index.isEmpty() && state.asked.isEmpty();
      if (!afresh) {
        requireSame(
            file, state.editions.lastEntry().getValue(), new ProblemFacts(problem), mayBeEdited);
      }
      String tables = state.tables == null && records.isOfFormatOne() ? "" : state.tables;
      records.beginWriting(afresh);
      Journal journal = new Journal(records, afresh ? new JournalState() : state);
      if (afresh || !journal.problem().lines().equals(problem)) {
        journal.append(JournalState.PROBLEM, problem);
      }
      if (afresh && tables != null) {
        journal.noteTables(tables);
      }
      return journal;
    } catch (RuntimeException e) {
      records.close();
      throw e;
    }
  }

  private static void requireSame(
      Path file, ProblemFacts was, ProblemFacts is, boolean mayBeEdited) {
    String start = file + ": holds evaluations of another problem: ";
    Optional<String> obstacle = was.obstacle(is);
    if (obstacle.isPresent()) {
      throw new BadInputException(
          start
              + obstacle.get()
              + ". Nothing was changed; restore the problem, or use a new journal");
    }
    Optional<String> difference = was.difference(is);
    if (difference.isPresent() && !mayBeEdited) {
      throw new BadInputException(
          start
              + difference.get()
              + ". Nothing was changed; set the key 'continue' to go on from them, or use a new journal");
    }
  }

  /** Checks a journal that may not exist for damage, quickly, and changes nothing. */
  public static boolean hasDesigns(Path file) {
    if (!Files.exists(file)) {
      return false;
    }
    Set<String> kinds = new HashSet<>();
    try (RecordFile records = RecordFile.open(file)) {
      records.scan(
          (place, fields) -> {
            kinds.add(fields.get(0));
            return true;
          });
    }
    return !Collections.disjoint(
        kinds, List.of(Entry.EVALUATED, Entry.FAILED, JournalState.PENDING));
  }

  /** The models of a journal that another process, but not this one, may be writing. */
  public static ModelVersions modelsOf(Path file) {
    return stateOf(file).models;
  }

  /** Whether the run of such a journal was begun by the release that wrote format 1. */
  public static boolean beganInFormatOne(Path file) {
    return Files.exists(file) && stateOf(file).fromFormatOne;
  }

  private static JournalState stateOf(Path file) {
    JournalState state = new JournalState();
    RecordScanner.peek(file, state::load);
    return state;
  }

  /** The evaluations of such a journal, in the order in which they ended. */
  public static void peek(Path file, BiConsumer<ProblemFacts, Entry> reader) {
    JournalState state = new JournalState();
    RecordScanner.peek(
        file,
        (place, fields) -> {
          boolean sound = state.load(place, fields);
          Entry entry =
              List.of(Entry.EVALUATED, Entry.FAILED).contains(fields.get(0))
                  ? Entry.parse(fields)
                  : null;
          if (sound && entry != null) {
            reader.accept(
                state.editions.lastEntry().getValue(),
                entry.withDesign(state.choices.toPresent(entry.design())));
          }
          return sound;
        });
  }

  private void append(String kind, List<String> rest) {
    List<String> fields = new ArrayList<>(List.of(kind));
    fields.addAll(rest);
    state.load(records.append(fields), fields);
  }

  public synchronized ProblemFacts problem() {
    return state.editions.lastEntry().getValue();
  }

  /** The designs that have an evaluation. */
  public synchronized int size() {
    return state.index.size();
  }

  public synchronized Optional<Stored> find(double[] design) {
    return Optional.ofNullable(state.index.get(key(design).high())).map(this::read);
  }

  private Digest key(double[] design) {
    return Digest.of(state.choices.toStored(design));
  }

  /** For each variable, the problem's choices and then those that only earlier editions had. */
  public synchronized List<List<String>> choices() {
    return state.choices.present();
  }

  /** Whether the problem was ever edited. */
  public synchronized boolean hasEarlierEditions() {
    return state.editions.size() > 1;
  }

  public synchronized Optional<Stored> lastSuccess() {
    return Optional.ofNullable(state.lastSuccess).map(this::read);
  }

  public synchronized boolean hasSuccess() {
    return state.lastSuccess != null;
  }

  private synchronized Stored read(Slot slot) {
    Entry entry =
        Objects.requireNonNull(
            Entry.parse(records.read(new RecordFile.Place(slot.offset(), slot.length()))));
    return new Stored(
        entry.withDesign(state.choices.toPresent(entry.design())),
        state.editions.floorEntry(slot.offset()).getValue(),
        state.models.number(slot.model()),
        state.isDue(slot),
        Map.copyOf(state.readLater.getOrDefault(slot.key(), Map.of())));
  }

  /** Leg by leg in the order asked, which threads and kills do not change. Read one by one. */
  public Stream<Stored> evaluations() {
    return select(slot -> true);
  }

  /** Those that the present leg started from. */
  public Stream<Stored> earlierEvaluations() {
    return select(slot -> slot.leg() < state.legs);
  }

  public Stream<Stored> failures() {
    return select(Slot::failed);
  }

  private synchronized Stream<Stored> select(Predicate<Slot> wanted) {
    return state.index.values().stream().filter(wanted).sorted(Slot.AS_ASKED).toList().stream()
        .map(this::read);
  }

  public synchronized Stored add(Entry entry) {
    Entry stored = entry.withDesign(state.choices.toStored(entry.design()));
    state.loadEntry(records.append(stored.fields()), stored);
    return new Stored(
        entry, problem(), state.models.number(state.models.use(entry.model())), false, Map.of());
  }

  /** Notes outputs that were read from a known design's folder, as in {@link Stored#readLater}. */
  public synchronized void noteRead(double[] design, SortedMap<String, Double> values) {
    List<String> fields = new ArrayList<>(List.of(key(design).name()));
    values.forEach((output, value) -> fields.addAll(List.of(output, Numbers.exact(value))));
    append(JournalState.READ, fields);
  }

  /** The failures of the present leg since its last success. */
  public synchronized List<Stored> lastFailures() {
    return read(state.lastFailures);
  }

  private List<Stored> read(List<Long> keys) {
    return keys.stream().map(state.index::get).filter(Objects::nonNull).map(this::read).toList();
  }

  /** The records of these failures stay in the file, but count no more. */
  public synchronized void noteOutage(List<double[]> designs) {
    append(JournalState.OUTAGE, names(designs));
  }

  private List<String> names(List<double[]> designs) {
    return designs.stream().map(design -> key(design).name()).toList();
  }

  /** Notes the digests of the model's files, and returns the names of those that changed. */
  public synchronized List<String> noteFiles(SortedMap<String, String> now) {
    SortedMap<String, String> before = state.models.files();
    List<String> changed = state.models.changed(before, now);
    if (!changed.isEmpty() || !before.keySet().containsAll(now.keySet())) {
      List<String> fields = new ArrayList<>();
      now.forEach((name, digest) -> fields.addAll(List.of(name, digest)));
      append(JournalState.FILES, fields);
    }
    return state.index.isEmpty() ? List.of() : changed;
  }

  /** The digests that the model's files have ever had, where their names pass a test. */
  public synchronized Set<String> digestsOf(Predicate<String> name) {
    return state.models.digestsOf(name);
  }

  /** Empty until the first evaluation has shown them. */
  public synchronized Optional<Set<String>> writtenFiles() {
    return state.models.written();
  }

  /** Notes the files that the simulator writes itself, which are no part of its model. */
  public synchronized void noteWrittenFiles(List<String> names) {
    append(JournalState.WRITES, names);
  }

  /** Stands for the model as it is now. */
  public synchronized int model() {
    return state.models.current();
  }

  /** How many versions of the model have evaluated something. */
  public synchronized int versions() {
    return state.models.count();
  }

  /** What the names of the tables beside the journal start with, once that is settled. */
  public synchronized Optional<String> tables() {
    return Optional.ofNullable(state.tables);
  }

  public synchronized void noteTables(String prefix) {
    append(JournalState.TABLES, List.of(prefix));
  }

  /** How many of the designs each leg evaluated. Legs with none are left out. */
  public synchronized List<Long> designsByLeg() {
    return state.designsByLeg.values().stream().filter(designs -> designs > 0).toList();
  }

  public synchronized Leg leg() {
    return state.leg;
  }

  public synchronized void begin(Leg leg) {
    append(JournalState.LEG, leg.fields());
  }

  /** Makes the end of an earlier, finished leg with these settings the present, if there is one. */
  public synchronized boolean returnTo(Leg wanted) {
    JournalState.Ending ending = state.endings.get(wanted.run());
    if (ending != null) {
      begin(wanted.next(Leg.Kind.UNREPEATABLE, ending.spent()));
      append(
          JournalState.RESULT, ending.result().stream().map(HexFormat.of()::toHexDigits).toList());
      noteEnd(ending.spent());
    }
    return ending != null;
  }

  /** Whether the problem was edited after the present leg began. */
  public synchronized boolean isEdited() {
    return state.edited;
  }

  /** Whether failures were tried again since a leg last finished. */
  public synchronized boolean hasRetried() {
    return state.retried;
  }

  public synchronized boolean isFinished() {
    return state.finished;
  }

  /** Whether runs that have nothing to do with each other use this journal. */
  public synchronized boolean isShared() {
    return state.shared;
  }

  /** The evaluations that count against the budget. A design that was asked twice counts twice. */
  public synchronized long spent() {
    return Math.max(state.spent, state.index.size());
  }

  /** The turns of the present leg. */
  public synchronized int turns() {
    return state.turns.size();
  }

  /**
   * Notes the designs of a turn, unless this is a replay.
   *
   * @return false, having noted nothing, if that turn had other designs
   */
  public synchronized boolean noteTurn(int turn, long used, Digest designs) {
    String digest = designs.name();
    if (turn < state.turns.size()) {
      return state.turns.get(turn).designs().equals(digest);
    }
    append(JournalState.TURN, List.of(Long.toString(used), digest));
    return true;
  }

  public synchronized void noteEnd(long used) {
    if (!state.finished) {
      append(JournalState.END, List.of(Long.toString(used)));
    }
  }

  /** The result as it was last written. */
  public synchronized List<Stored> result() {
    return read(state.result);
  }

  /** The result from which the present leg began, if it had the same problem and aim. */
  public synchronized List<Stored> earlierResult() {
    return read(state.earlierResult);
  }

  public synchronized void noteResult(List<double[]> designs) {
    if (!designs.stream().map(design -> key(design).high()).toList().equals(state.result)) {
      append(JournalState.RESULT, names(designs));
    }
  }

  /** All designs that were handed out to be evaluated elsewhere, in that order. */
  public synchronized List<double[]> handedOut() {
    return state.asked.values().stream().map(state.choices::toPresent).toList();
  }

  public synchronized void noteHandedOut(double[] design) {
    append(JournalState.PENDING, List.of(Entry.text(state.choices.toStored(design))));
  }

  @Override
  public synchronized void close() {
    records.close();
  }
}
