package org.pisa4j.internal.variators.journal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalLong;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.io.Digest;
import org.pisa4j.internal.text.Numbers;
import org.pisa4j.internal.variators.definition.ProblemFacts;
import org.pisa4j.internal.variators.journal.RecordFile.Place;

/** What a journal's records add up to. Of the calls it holds only where they lie. */
final class JournalState {
  static final String PROBLEM = "problem";
  static final String FILES = "files";
  static final String WRITES = "writes";
  static final String TABLES = "tables";
  static final String LEG = "leg";
  static final String TURN = "turn";
  static final String OUTAGE = "outage";
  static final String RESULT = "result";
  static final String END = "end";
  static final String PENDING = "pending";
  static final String WITHDRAWN = "withdrawn";
  static final String NUMBERED = "numbered";
  static final String NAMED = "named";
  static final String READ = "read";
  static final String FORMAT = "format";
  private static final String RETRY_OF_FORMAT_ONE = "retry";

  /**
   * A call.
   *
   * @param key and {@code number} are its design's
   * @param replaced the failure that it tried again
   */
  record Slot(
      long key,
      int number,
      long offset,
      int length,
      int leg,
      long place,
      int model,
      boolean failed,
      @Nullable Slot replaced) {
    static final Comparator<Slot> AS_ASKED =
        Comparator.comparingInt(Slot::leg)
            .thenComparingLong(Slot::place)
            .thenComparingLong(Slot::offset);

    Slot numbered(int now) {
      return new Slot(key, now, offset, length, leg, place, model, failed, replaced);
    }
  }

  record Turn(long offset, String designs) {}

  record Ending(long spent, List<Long> result) {}

  /** By design, its plain call. */
  final Map<Long, Slot> index = new HashMap<>();

  /** By design and then by their conditions, its other calls. */
  final Map<Long, Map<String, Slot>> conditioned = new HashMap<>();

  final DesignNumbers numbers = new DesignNumbers();
  final SortedMap<Integer, Long> designsByLeg = new TreeMap<>();

  /** Each edition of the problem, by the offset from which it holds. */
  final NavigableMap<Long, ProblemFacts> editions = new TreeMap<>();

  /** How the legs of this edition that cannot be made from their seeds ended. */
  final Map<String, Ending> endings = new HashMap<>();

  /** By design, the outputs that were read from its folder later, under their names and rules. */
  final Map<Long, Map<String, Double>> readLater = new HashMap<>();

  final ChoiceNumbers choices = new ChoiceNumbers();
  final ModelVersions models = new ModelVersions();
  final Map<Long, HandedOut> asked = new LinkedHashMap<>();

  /** By design, the number that a message gave it while it ran. */
  private final Map<Long, Integer> named = new HashMap<>();

  final Set<Long> withdrawn = new HashSet<>();
  final List<Turn> turns = new ArrayList<>();

  /** The failures of this leg since its last success. */
  final List<Long> lastFailures = new ArrayList<>();

  Leg leg = Leg.NONE;
  int legs;
  private int failures;

  /** Whether the records have reached the present format, and the legs' settings before that. */
  boolean ofPresentFormat;

  private final Set<String> formerSettings = new HashSet<>();

  /** Whether the user was given the numbers of pending designs. */
  boolean numbered;

  boolean edited;
  boolean finished;
  boolean shared;

  /** Whether format 1 left designs that a replay of its last run would not come to. */
  private boolean strayed;

  /** In which the present run started from its seed. */
  int formatOfStart = RecordScanner.FORMAT - '0';

  /** Whether failures were tried again since a leg last finished. */
  boolean retried;

  long spent;

  /** Failures before this offset are due for another try. */
  long retriedBefore;

  /** Of those evaluated here, and not told. */
  @Nullable Slot lastSuccess;

  @Nullable String tables;

  /** The result as last written, and as it was when this leg began. */
  List<Long> result = List.of();

  List<Long> earlierResult = List.of();

  /** False for a record that makes no sense. */
  boolean load(Place place, List<String> fields) {
    String kind = fields.get(0);
    List<String> rest = fields.subList(1, fields.size());
    if (editions.isEmpty() && !kind.equals(PROBLEM)) {
      return false;
    }
    return switch (kind) {
      case PROBLEM -> loadProblem(place, new ProblemFacts(rest));
      case Call.EVALUATED, Call.FAILED -> loadCall(place, Call.parse(fields));
      case FILES -> rest.size() % 2 == 0 && loadFiles(rest);
      case LEG -> loadLeg(place, Leg.parse(rest));
      case TURN -> rest.size() == 2 ? loadTurn(place, rest) : loadTurnOfFormatOne(place, rest);
      case OUTAGE -> loadKeys(rest, this::forget);
      case RESULT -> loadKeys(rest, keys -> result = keys);
      case END -> rest.size() == 1 && loadEnd(Numbers.parseWhole(rest.get(0)));
      case PENDING -> loadPending(HandedOut.parse(rest));
      case FORMAT -> {
        numberFormerDesigns();
        ofPresentFormat = true;
        yield rest.size() == 1;
      }
      case WITHDRAWN -> {
        rest.forEach(number -> withdrawn.add(Call.whole(number)));
        yield withdrawn.stream().allMatch(DesignNumbers::isNumber);
      }
      case NUMBERED -> {
        numbered = true;
        yield rest.isEmpty();
      }
      case NAMED -> rest.size() == 2 && loadNamed(rest.get(0), Call.whole(rest.get(1)));
      case READ -> rest.size() % 2 == 1 && loadRead(rest);
      case WRITES -> {
        models.setWritten(rest);
        yield true;
      }
      case TABLES -> {
        tables = String.join("", rest);
        yield true;
      }
      case RETRY_OF_FORMAT_ONE -> {
        index.values().stream()
            .filter(Slot::failed)
            .toList()
            .forEach(slot -> put(slot.key(), null));
        strayed = true;
        leg = leg.next(Leg.Kind.UNREPEATABLE, 0);
        turns.clear();
        lastFailures.clear();
        spent = index.size();
        yield rest.isEmpty();
      }
      default -> false;
    };
  }

  private boolean loadProblem(Place place, ProblemFacts facts) {
    edited = !editions.isEmpty();
    endings.clear();
    if (edited && editions.lastEntry().getValue().difference(facts).isPresent()) {
      result = List.of();
    }
    editions.put(place.offset(), facts);
    choices.add(facts);
    models.setFacts(facts.model());
    return true;
  }

  boolean loadCall(Place place, @Nullable Call call) {
    if (call == null) {
      return false;
    }
    long key = Digest.of(call.design()).high();
    Slot before = index.get(key);
    Slot replaced = before != null && before.failed() ? before : null;
    boolean old = call.place() < 0;
    Slot slot =
        new Slot(
            key,
            (int) call.number(),
            place.offset(),
            place.length(),
            legs,
            old ? index.size() : call.place(),
            models.use(old ? models.current() : call.model()),
            call.failed(),
            replaced);
    numbers.call(slot.number());
    if (!call.conditions().isEmpty()) {
      conditioned.computeIfAbsent(key, design -> new TreeMap<>()).put(call.conditions(), slot);
      return true;
    }
    put(key, slot);
    readLater.remove(key);
    spent += before == null ? 1 : 0;
    if (call.failed()) {
      lastFailures.add(key);
    } else {
      lastFailures.clear();
      lastSuccess = leg.kind() == Leg.Kind.TOLD && legs > 0 ? lastSuccess : slot;
    }
    return true;
  }

  /**
   * 0 for a design that is not evaluated, and is not handed out or gave its number to what was
   * really made.
   */
  int number(long key) {
    Slot slot = index.get(key);
    if (slot != null) {
      return slot.number();
    }
    HandedOut out = asked.get(key);
    return conditioned.getOrDefault(key, Map.of()).values().stream()
        .mapToInt(Slot::number)
        .findAny()
        .orElse(
            out == null || numbers.isCalled(out.number())
                ? named.getOrDefault(key, 0)
                : out.number());
  }

  /**
   * Formats 1 and 2 had no numbers. Their designs get their rows in the table, as their report did.
   */
  void numberFormerDesigns() {
    index.values().stream()
        .filter(slot -> slot.number() == 0)
        .sorted(Slot.AS_ASKED)
        .toList()
        .forEach(slot -> index.put(slot.key(), slot.numbered(numbers.call(numbers.takeNext()))));
    asked.replaceAll(
        (key, out) ->
            out.number() > 0
                ? out
                : out.of(index.containsKey(key) ? number(key) : numbers.takeNext(), out.design()));
  }

  Standing standing() {
    boolean empty = index.isEmpty() && asked.isEmpty() && conditioned.isEmpty();
    return new Standing(
        empty ? null : editions.lastEntry().getValue(),
        leg,
        formerSettings.contains(leg.settings()),
        index.size(),
        failures,
        Math.max(spent, index.size()),
        edited,
        finished,
        shared,
        retried,
        Set.copyOf(endings.keySet()));
  }

  /** Null removes the design. */
  private void put(long key, @Nullable Slot slot) {
    Slot before = slot == null ? index.remove(key) : index.put(key, slot);
    if (before != null) {
      designsByLeg.merge(before.leg(), -1L, Long::sum);
      failures -= before.failed() ? 1 : 0;
    }
    if (slot != null) {
      designsByLeg.merge(slot.leg(), 1L, Long::sum);
      failures += slot.failed() ? 1 : 0;
    }
  }

  private boolean loadNamed(String design, long number) {
    return DesignNumbers.isNumber(number)
        && loadKeys(
            List.of(design),
            keys -> {
              named.put(keys.get(0), (int) number);
              numbers.take((int) number);
            });
  }

  private boolean loadRead(List<String> fields) {
    Map<String, Double> values = new HashMap<>();
    for (int i = 1; i < fields.size(); i += 2) {
      values.put(fields.get(i), Numbers.parseFinite(fields.get(i + 1)).orElse(Double.NaN));
    }
    return !values.containsValue(Double.NaN)
        && loadKeys(
            fields.subList(0, 1),
            keys -> readLater.computeIfAbsent(keys.get(0), key -> new HashMap<>()).putAll(values));
  }

  private boolean loadFiles(List<String> fields) {
    SortedMap<String, String> files = new TreeMap<>();
    for (int i = 0; i < fields.size(); i += 2) {
      files.put(fields.get(i), fields.get(i + 1));
    }
    models.setFiles(files);
    return true;
  }

  private boolean loadLeg(Place place, @Nullable Leg next) {
    if (next == null) {
      return false;
    }
    result = leg.hasAimOf(next, result.size()) ? result : List.of();
    earlierResult = result;
    shared = next.kind() == Leg.Kind.SEPARATE || (shared && next.kind() != Leg.Kind.LATER);
    retriedBefore = next.kind() == Leg.Kind.RETRY ? place.offset() : retriedBefore;
    if (next.startsFromSeed()) {
      formatOfStart = ofPresentFormat ? RecordScanner.FORMAT - '0' : 2;
    }
    retried |= next.kind() == Leg.Kind.RETRY;
    if (!ofPresentFormat) {
      formerSettings.add(next.settings());
    }
    leg = next;
    legs++;
    spent = next.spent();
    edited = false;
    finished = false;
    turns.clear();
    lastFailures.clear();
    return true;
  }

  private boolean loadTurn(Place place, List<String> fields) {
    spent = Numbers.parseWhole(fields.get(0)).orElse(-1);
    turns.add(new Turn(place.offset(), fields.get(1)));
    finished = false;
    return spent >= 0;
  }

  /** Its turns named their run, and runs could take turns. */
  private boolean loadTurnOfFormatOne(Place place, List<String> fields) {
    long turn = fields.size() == 3 ? Numbers.parseWhole(fields.get(1)).orElse(-1) : -1;
    if (turn < 0) {
      return false;
    }
    String run = fields.get(0);
    if (!run.equals(leg.settings())) {
      turns.clear();
      strayed |= !index.isEmpty();
      String seed = run.substring(0, run.indexOf(' ') + 1);
      shared |= leg.isOfFormatOne() && !leg.settings().startsWith(seed);
    }
    strayed |= turn != turns.size();
    formatOfStart = 1;
    leg = new Leg(strayed ? Leg.Kind.UNREPEATABLE : Leg.Kind.FIRST, run, 0, 0, 0, "");
    turns.add(new Turn(place.offset(), fields.get(2)));
    return true;
  }

  private static boolean loadKeys(List<String> names, Consumer<List<Long>> taker) {
    List<Long> keys = new ArrayList<>();
    for (String name : names) {
      if (name.length() != 16 || !name.chars().allMatch(HexFormat::isHexDigit)) {
        return false;
      }
      keys.add(HexFormat.fromHexDigitsToLong(name));
    }
    taker.accept(keys);
    return true;
  }

  private void forget(List<Long> failures) {
    for (Long key : failures) {
      Slot slot = index.get(key);
      if (slot != null && slot.failed()) {
        Slot earlier = slot.replaced();
        put(key, earlier == null ? null : earlier.numbered(slot.number()));
        spent -= earlier == null ? 1 : 0;
        if (earlier == null) {
          numbers.forget(slot.number(), asked.containsKey(key) || named.containsKey(key));
        }
        // The turns that followed were chosen in view of this failure.
        turns.removeIf(turn -> turn.offset() > slot.offset());
      }
    }
    lastFailures.clear();
  }

  private boolean loadEnd(OptionalLong used) {
    finished = true;
    retried = false;
    spent = used.orElse(-1);
    if (!leg.startsFromSeed()) {
      endings.put(leg.run(), new Ending(spent, result));
    }
    return spent >= 0;
  }

  private boolean loadPending(@Nullable HandedOut out) {
    if (out != null) {
      asked.put(Digest.of(out.design()).high(), out);
      numbers.take(out.number());
    }
    return out != null;
  }

  boolean isDue(Slot slot) {
    return slot.failed() && slot.offset() < retriedBefore;
  }
}
