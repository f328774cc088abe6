package org.pisa4j.internal.variators.journal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.text.Numbers;
import org.pisa4j.internal.variators.journal.RecordFile.Place;
import org.pisa4j.protocol.BadInputException;

/**
 * Every evaluation of one problem, found by its design. Only an index is held in memory. The format
 * is in docs/resuming.md. Thread-safe.
 */
public final class Journal implements AutoCloseable {
  private static final String PROBLEM = "problem";
  private static final String FILES = "files";
  private static final String TURN = "turn";
  private static final String RETRY = "retry";

  private record Slot(Place place, boolean failed) {}

  private final RecordFile records;
  private final Map<Digest, Slot> index = new LinkedHashMap<>();

  /** For each run, a digest of the designs of each of its turns. */
  private final Map<String, SortedMap<Long, String>> turns = new HashMap<>();

  private SortedMap<String, String> files = new TreeMap<>();
  private @Nullable List<String> problem;

  private Journal(RecordFile records) {
    this.records = records;
  }

  /**
   * Opens or creates a journal, and holds it until it is closed. One with no evaluations has
   * nothing to lose, and is taken over whatever its problem was.
   *
   * @param problem lines that say what the problem is
   * @throws BadInputException if it is in use, damaged or another problem's; it is then unchanged
   */
  public static Journal open(Path file, List<String> problem) {
    RecordFile records = RecordFile.open(file);
    try {
      Journal journal = new Journal(records);
      records.scan(journal::load);
      List<String> stored = journal.problem;
      if (journal.index.isEmpty() || stored == null) {
        journal = new Journal(records);
        records.beginWriting(true);
        records.append(record(PROBLEM, problem));
      } else if (stored.equals(problem)) {
        records.beginWriting(false);
      } else {
        throw new BadInputException(
            file
                + ": holds evaluations of another problem: "
                + RunIdentity.difference(stored, problem)
                + ". Nothing was changed; restore the problem, or use a new folder");
      }
      return journal;
    } catch (RuntimeException e) {
      records.close();
      throw e;
    }
  }

  /**
   * Reads a journal that may not exist, and changes nothing. Damage is refused as by {@link #open}.
   */
  public static boolean hasEvaluations(Path file) {
    if (!Files.exists(file)) {
      return false;
    }
    try (Journal journal = new Journal(RecordFile.open(file))) {
      journal.records.scan(journal::load);
      return !journal.isEmpty();
    }
  }

  private boolean load(Place place, List<String> fields) {
    String kind = fields.get(0);
    List<String> rest = fields.subList(1, fields.size());
    if (problem == null) {
      problem = List.copyOf(rest);
      return kind.equals(PROBLEM);
    }
    return switch (kind) {
      case Entry.EVALUATED, Entry.FAILED -> loadEntry(place, Entry.parse(fields));
      case TURN -> rest.size() == 3 && loadTurn(rest);
      case FILES -> rest.size() % 2 == 0 && loadFiles(rest);
      case RETRY -> {
        dropFailures();
        yield rest.isEmpty();
      }
      default -> false;
    };
  }

  private boolean loadEntry(Place place, @Nullable Entry entry) {
    if (entry != null) {
      index.put(Digest.of(entry.design()), new Slot(place, entry.failed()));
    }
    return entry != null;
  }

  private boolean loadTurn(List<String> fields) {
    OptionalLong turn = Numbers.parseWhole(fields.get(1));
    turn.ifPresent(number -> setTurn(fields.get(0), number, fields.get(2)));
    return turn.isPresent();
  }

  private boolean loadFiles(List<String> fields) {
    files = new TreeMap<>();
    for (int i = 0; i < fields.size(); i += 2) {
      files.put(fields.get(i), fields.get(i + 1));
    }
    return true;
  }

  public synchronized boolean isEmpty() {
    return index.isEmpty();
  }

  public synchronized Optional<Entry> find(Digest design) {
    return Optional.ofNullable(index.get(design))
        .map(slot -> Entry.parse(records.read(slot.place())));
  }

  /** In the order of the file. */
  public synchronized List<Digest> designs() {
    return List.copyOf(index.keySet());
  }

  public synchronized void add(Entry entry) {
    loadEntry(records.append(entry.fields()), entry);
  }

  /** The records stay in the file, but count no more. */
  public synchronized void forgetFailures() {
    if (index.values().stream().anyMatch(Slot::failed)) {
      records.append(List.of(RETRY));
      dropFailures();
    }
  }

  private void dropFailures() {
    index.values().removeIf(Slot::failed);
    // Runs may now take another course for a good reason.
    turns.clear();
  }

  /** Notes the digests of the problem's files, and returns the names of those that changed. */
  public synchronized List<String> noteFiles(SortedMap<String, String> now) {
    TreeSet<String> changed = new TreeSet<>(files.keySet());
    changed.addAll(now.keySet());
    changed.removeIf(name -> Objects.equals(files.get(name), now.get(name)));
    if (!changed.isEmpty()) {
      List<String> fields = new ArrayList<>();
      now.forEach((name, digest) -> fields.addAll(List.of(name, digest)));
      records.append(record(FILES, fields));
      loadFiles(fields);
    }
    return index.isEmpty() ? List.of() : List.copyOf(changed);
  }

  /**
   * Notes the designs of a turn.
   *
   * @param run the same for runs that should ask for the same designs
   * @return whether that run had asked for others in that turn
   */
  public synchronized boolean noteTurn(String run, long turn, Digest designs) {
    String before = turnsOf(run).get(turn);
    if (designs.name().equals(before)) {
      return false;
    }
    records.append(List.of(TURN, run, Long.toString(turn), designs.name()));
    setTurn(run, turn, designs.name());
    return before != null;
  }

  private void setTurn(String run, long turn, String designs) {
    turnsOf(run).tailMap(turn).clear();
    turnsOf(run).put(turn, designs);
  }

  private SortedMap<Long, String> turnsOf(String run) {
    return turns.computeIfAbsent(run, unused -> new TreeMap<>());
  }

  private static List<String> record(String kind, List<String> rest) {
    List<String> fields = new ArrayList<>(List.of(kind));
    fields.addAll(rest);
    return fields;
  }

  @Override
  public synchronized void close() {
    records.close();
  }
}
