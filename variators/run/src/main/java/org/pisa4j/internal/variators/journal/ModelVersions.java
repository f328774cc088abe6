package org.pisa4j.internal.variators.journal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.io.Digest;
import org.pisa4j.internal.variators.definition.ModelFiles;

/**
 * The states that a model went through: its command or keys, and its files. States that are alike
 * are one version, and versions that evaluated something are numbered from 1.
 */
public final class ModelVersions {

  private record State(List<String> facts, SortedMap<String, String> files) {}

  private final List<State> states =
      new ArrayList<>(List.of(new State(List.of(), new TreeMap<>())));
  private final BitSet used = new BitSet();

  /** Files that the command names because the simulator writes them. Null until that is known. */
  private @Nullable Set<String> written;

  private int @Nullable [] numbers;

  int current() {
    return states.size() - 1;
  }

  SortedMap<String, String> files() {
    return states.get(current()).files();
  }

  Set<String> digestsOf(Predicate<String> name) {
    return states.stream()
        .flatMap(state -> state.files().entrySet().stream())
        .filter(file -> name.test(file.getKey()))
        .map(Map.Entry::getValue)
        .collect(Collectors.toSet());
  }

  void setFacts(List<String> facts) {
    add(new State(facts, files()));
  }

  void setFiles(SortedMap<String, String> files) {
    add(new State(states.get(current()).facts(), files));
  }

  private void add(State state) {
    states.add(state);
    numbers = null;
  }

  void setWritten(Collection<String> names) {
    written = Set.copyOf(names);
    numbers = null;
  }

  Optional<Set<String>> written() {
    return Optional.ofNullable(written);
  }

  public boolean knowsWritten() {
    return written != null;
  }

  /** Returns the state, or the nearest one where records were deleted. */
  int use(int state) {
    int known = Math.max(0, Math.min(state, current()));
    if (!used.get(known)) {
      used.set(known);
      numbers = null;
    }
    return known;
  }

  int number(int state) {
    return numbers()[state];
  }

  int count() {
    return Arrays.stream(numbers()).max().orElse(0);
  }

  private int[] numbers() {
    if (numbers == null) {
      int[] found = new int[states.size()];
      List<State> versions = new ArrayList<>();
      for (int state : used.stream().toArray()) {
        State next = states.get(state);
        int at = 0;
        while (at < versions.size() && !alike(versions.get(at), next)) {
          at++;
        }
        if (at == versions.size()) {
          versions.add(next);
        }
        versions.set(at, next);
        found[state] = at + 1;
      }
      numbers = found;
    }
    return numbers;
  }

  private boolean alike(State one, State other) {
    return one.facts().equals(other.facts()) && changed(one.files(), other.files()).isEmpty();
  }

  /** The model's files that differ from those of some state which evaluated something. */
  public List<String> changedSinceUsed(SortedMap<String, String> now) {
    return used.stream()
        .mapToObj(state -> changed(states.get(state).files(), now))
        .flatMap(List::stream)
        .distinct()
        .toList();
  }

  /**
   * Those of a command's arguments that name a log rather than the model. Format 1 did not record
   * that, but a file that was absent or empty at the start was no model.
   */
  public Set<String> logs(Set<String> arguments) {
    if (written != null) {
      return written;
    }
    String empty = Digest.ofText("").name();
    return arguments.stream()
        .filter(
            name ->
                used.stream()
                    .anyMatch(
                        state -> states.get(state).files().getOrDefault(name, empty).equals(empty)))
        .collect(Collectors.toSet());
  }

  List<String> changed(SortedMap<String, String> was, SortedMap<String, String> is) {
    TreeSet<String> names = new TreeSet<>(was.keySet());
    names.addAll(is.keySet());
    names.removeIf(name -> Objects.equals(was.get(name), is.get(name)));
    names.removeAll(written == null ? Set.<String>of() : written);
    // Format 1 did not record a program on the PATH, and a new choice leaves the others as they
    // are.
    names.removeIf(
        name ->
            (name.startsWith(ModelFiles.ON_PATH) || name.startsWith(ModelFiles.PROPERTY))
                && !(was.containsKey(name) && is.containsKey(name)));
    // Earlier formats did not name the folder, but their files show whether it was this one.
    boolean renamed =
        names.stream()
            .filter(name -> name.startsWith(ModelFiles.TEMPLATE) && is.containsKey(name))
            .map(name -> name.substring(ModelFiles.TEMPLATE.length()) + "/")
            .anyMatch(folder -> was.keySet().stream().noneMatch(name -> name.startsWith(folder)));
    names.removeIf(name -> name.startsWith(ModelFiles.TEMPLATE));
    return renamed && isMoved(names, was, is) ? List.of() : List.copyOf(names);
  }

  /** Whether the only difference is the name of the folder that holds the template's files. */
  private static boolean isMoved(
      SortedSet<String> names, Map<String, String> was, Map<String, String> is) {
    return names.stream().noneMatch(name -> was.containsKey(name) && is.containsKey(name))
        && withinTheirFolder(names, was).equals(withinTheirFolder(names, is));
  }

  /** The digests of some files, by their names below the folder that they share. */
  private static Map<String, String> withinTheirFolder(
      SortedSet<String> names, Map<String, String> files) {
    List<String> held = names.stream().filter(files::containsKey).toList();
    String start = held.isEmpty() ? "" : held.get(0);
    while (!start.isEmpty()
        && !(start.endsWith("/") && held.get(held.size() - 1).startsWith(start))) {
      start = start.substring(0, start.length() - 1);
    }
    int cut = start.length();
    return held.stream().collect(Collectors.toMap(name -> name.substring(cut), files::get));
  }

  /** Whether a state is not the version that the model has now. */
  boolean isOutdated(int state) {
    return !alike(states.get(state), states.get(current()));
  }
}
