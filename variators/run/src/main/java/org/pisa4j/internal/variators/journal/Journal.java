package org.pisa4j.internal.variators.journal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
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
import org.pisa4j.internal.details.Crediting;
import org.pisa4j.internal.io.Digest;
import org.pisa4j.internal.text.Numbers;
import org.pisa4j.internal.variators.definition.ProblemFacts;
import org.pisa4j.internal.variators.journal.JournalState.Slot;
import org.pisa4j.protocol.BadInputException;

/**
 * A run's calls, found by their designs, and its legs. Only an index is held in memory. The format
 * is in docs/journal.md. Thread-safe.
 */
public final class Journal implements AutoCloseable {
  /**
   * A call with its circumstances.
   *
   * @param problem the edition whose columns its values have
   * @param version of the model, from 1
   * @param due whether it is a failure that is to be tried again
   * @param readLater outputs from its folder, by {@link ProblemFacts#outputLine}
   */
  public record Stored(
      Call call, ProblemFacts problem, int version, boolean due, Map<String, Double> readLater) {}

  private final RecordFile records;
  private JournalState state;

  private Journal(RecordFile records, JournalState state) {
    this.records = records;
    this.state = state;
  }

  /**
   * Opens or creates a journal, and holds it until it is closed. Nothing is written before {@link
   * #adopt}.
   *
   * @throws BadInputException if it is in use or damaged
   */
  public static Journal open(Path file) {
    RecordFile records = RecordFile.open(file);
    try {
      JournalState state = new JournalState();
      records.scan(state::load);
      state.numberFormerDesigns();
      return new Journal(records, state);
    } catch (RuntimeException e) {
      records.close();
      throw e;
    }
  }

  /** Goes on with the problem that some lines define. With no designs, it starts afresh. */
  public synchronized void adopt(List<String> problem) {
    boolean afresh = state.standing().problem() == null;
    String tables = state.tables == null && records.isOfFormatOne() ? "" : state.tables;
    records.beginWriting(afresh);
    state = afresh ? new JournalState() : state;
    if (afresh || !problem().lines().equals(problem)) {
      append(JournalState.PROBLEM, problem);
    }
    if (afresh && tables != null) {
      noteTables(tables);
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
    return !Collections.disjoint(kinds, List.of(Call.EVALUATED, Call.FAILED, JournalState.PENDING));
  }

  /** The models of a journal that another process, but not this one, may be writing. */
  public static ModelVersions modelsOf(Path file) {
    return stateOf(file).models;
  }

  /** The format in which the run of such a journal last started from its seed. */
  public static int formatOfItsStart(Path file) {
    return stateOf(file).formatOfStart;
  }

  private static JournalState stateOf(Path file) {
    JournalState state = new JournalState();
    RecordScanner.peek(file, state::load);
    state.numberFormerDesigns();
    return state;
  }

  /**
   * The calls of such a journal, in the order in which they ended. One that an outage undid has no
   * number.
   */
  public static void peek(Path file, BiConsumer<ProblemFacts, Call> reader) {
    JournalState whole = stateOf(file);
    JournalState state = new JournalState();
    RecordScanner.peek(
        file,
        (place, fields) -> {
          boolean sound = state.load(place, fields);
          Call call =
              List.of(Call.EVALUATED, Call.FAILED).contains(fields.get(0))
                  ? Call.parse(fields)
                  : null;
          if (sound && call != null) {
            int number = whole.number(Digest.of(call.design()).high());
            reader.accept(
                state.editions.lastEntry().getValue(),
                call.of(number, state.choices.toPresent(call.design())));
          }
          return sound;
        });
  }

  private void append(String kind, List<String> rest) {
    List<String> fields = new ArrayList<>(List.of(kind));
    fields.addAll(rest);
    state.load(write(fields), fields);
  }

  /** The first record in the present format settles the numbers of the designs above it. */
  private RecordFile.Place write(List<String> fields) {
    if (!state.ofPresentFormat && !state.editions.isEmpty()) {
      List<String> mark = List.of(JournalState.FORMAT, "" + RecordScanner.FORMAT);
      state.load(records.append(mark), mark);
    }
    return records.append(fields);
  }

  public synchronized Standing standing() {
    return state.standing();
  }

  public synchronized ProblemFacts problem() {
    return state.editions.lastEntry().getValue();
  }

  /** The designs that have an evaluation. */
  public synchronized int size() {
    return state.index.size();
  }

  /** A design's plain call. */
  public synchronized Optional<Stored> find(double[] design) {
    return Optional.ofNullable(state.index.get(key(design).high())).map(this::read);
  }

  /** All calls of a design: the plain one, and then the others by their conditions. */
  public synchronized List<Stored> calls(double[] design) {
    Map<String, Slot> others = state.conditioned.getOrDefault(key(design).high(), Map.of());
    return Stream.concat(find(design).stream(), others.values().stream().map(this::read)).toList();
  }

  /** A design's number. A new one is set aside, and stays the design's once a record has it. */
  public synchronized int number(double[] design) {
    int known = state.number(key(design).high());
    return known > 0 ? known : state.numbers.takeNext();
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
    return Optional.ofNullable(state.lastSuccess)
        .map(slot -> read(slot.numbered(state.number(slot.key()))));
  }

  public synchronized boolean hasSuccess() {
    return state.lastSuccess != null;
  }

  private synchronized Stored read(Slot slot) {
    Call call =
        Objects.requireNonNull(
            Call.parse(records.read(new RecordFile.Place(slot.offset(), slot.length()))));
    return new Stored(
        call.of(slot.number(), state.choices.toPresent(call.design())),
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

  public synchronized Stored add(Call call) {
    Call stored = call.of(call.number(), state.choices.toStored(call.design()));
    state.loadCall(write(stored.fields()), stored);
    return new Stored(
        call, problem(), state.models.number(state.models.use(call.model())), false, Map.of());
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

  /** Whether a design's call was made by another version of the model than the present one. */
  public synchronized boolean isOutdated(double[] design) {
    Slot slot = state.index.get(key(design).high());
    return slot != null && state.models.isOutdated(slot.model());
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

  public synchronized void begin(Leg leg) {
    append(JournalState.LEG, leg.fields());
  }

  /** Makes the present that of a leg's run when it ended; see {@link Standing#endings}. */
  public synchronized void returnTo(Leg wanted) {
    JournalState.Ending ending = Objects.requireNonNull(state.endings.get(wanted.run()));
    begin(wanted.next(Leg.Kind.UNREPEATABLE, ending.spent()));
    append(JournalState.RESULT, ending.result().stream().map(HexFormat.of()::toHexDigits).toList());
    noteEnd(ending.spent());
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
  public synchronized List<HandedOut> handedOut() {
    return state.asked.values().stream()
        .map(out -> out.of(out.number(), state.choices.toPresent(out.design())))
        .toList();
  }

  /** Whether a design that was handed out has no call, and is still waited for. */
  public synchronized boolean isPending(HandedOut out) {
    return !state.numbers.isCalled(out.number())
        && !state.withdrawn.contains((long) out.number())
        && !state.index.containsKey(key(out.design()).high());
  }

  /** Keeps a running design's number for it, should the call never end. */
  public synchronized void noteNamed(Call call) {
    append(JournalState.NAMED, List.of(key(call.design()).name(), "" + call.number()));
  }

  /** Whether the user was ever given the numbers of pending designs. */
  public synchronized boolean isNumbered() {
    return state.numbered;
  }

  public synchronized void noteNumbered() {
    if (!state.numbered) {
      append(JournalState.NUMBERED, List.of());
    }
  }

  public synchronized void noteWithdrawn(Collection<Long> numbers) {
    append(JournalState.WITHDRAWN, numbers.stream().map(String::valueOf).toList());
  }

  public synchronized HandedOut handOut(double[] design, Crediting.Origin origin) {
    HandedOut out = new HandedOut(number(design), design, origin);
    append(JournalState.PENDING, out.of(out.number(), state.choices.toStored(design)).fields());
    return out;
  }

  @Override
  public synchronized void close() {
    records.close();
  }
}
