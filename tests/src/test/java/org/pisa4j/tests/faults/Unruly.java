package org.pisa4j.tests.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pisa4j.protocol.Individual;
import org.pisa4j.protocol.Newcomers;
import org.pisa4j.protocol.Selection;
import org.pisa4j.tests.support.Place;
import org.pisa4j.tests.support.Running;

/**
 * One end of a base that misbehaves on a seeded schedule. It shares no code with the product's
 * files.
 */
final class Unruly {
  enum Fault {
    EMPTY_STATE,
    HALF_STATE,
    REPLACED_STATE,
    STATE_BEFORE_DATA,
    MISSING_END,
    UNREADABLE_DATA,
    OLD_BYTES,
    LOST_REQUEST,
    REPEATED_REQUEST,
    LEFT_OVERS,
    LATE_START
  }

  final Map<Fault, Integer> counts = new TreeMap<>();

  private final Path folder;
  private final Random random;

  Unruly(Path folder, long seed) {
    this.folder = folder;
    random = new Random(seed);
  }

  boolean commits(Fault fault, double chance) {
    boolean now = random.nextDouble() < chance;
    counts.merge(fault, now ? 1 : 0, Integer::sum);
    return now;
  }

  void dawdle() {
    LockSupport.parkNanos(random.nextInt(2_000_000));
  }

  /** What a run that died in some state leaves behind, and then a late start. */
  void leaveLeftOvers() {
    commits(Fault.LEFT_OVERS, 1);
    Stream.of("ini", "var").forEach(name -> write(name, "3\n77 1 2 \nEND"));
    Stream.of("sel", "arc").forEach(name -> write(name, "1\n77\nEND"));
    Stream.of("gen", "ask").forEach(name -> write(name, "pisa-ext 1\ncrc 5\nEND"));
    write("sta", "" + random.nextInt(12));
    folder.resolve("sta").toFile().setLastModified(0);
  }

  void state(int state) {
    byte[] digits = Integer.toString(state).getBytes(StandardCharsets.US_ASCII);
    if (commits(Fault.REPLACED_STATE, 0.05)) {
      write("sta.new", "" + state);
      move("sta.new", "sta");
      return;
    }
    try (FileOutputStream out = new FileOutputStream(folder.resolve("sta").toFile())) {
      if (commits(Fault.EMPTY_STATE, 0.1)) {
        dawdle();
      }
      int first = digits.length > 1 && commits(Fault.HALF_STATE, 0.3) ? 1 : digits.length;
      out.write(digits, 0, first);
      if (first < digits.length) {
        dawdle();
        out.write(digits, first, 1);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Writes data files and announces them, not always in that order. */
  void send(Map<String, String> data, int state) {
    List<Runnable> late = new ArrayList<>();
    new TreeMap<>(data)
        .forEach(
            (name, text) -> {
              if (commits(Fault.STATE_BEFORE_DATA, 0.05)) {
                late.add(() -> write(name, text));
              } else if (commits(Fault.MISSING_END, 0.05)) {
                write(name, text.substring(0, random.nextInt(text.length())));
                late.add(() -> write(name, text));
              } else if (commits(Fault.UNREADABLE_DATA, 0.05)) {
                write(name + ".new", text);
                folder.resolve(name).toFile().delete();
                late.add(() -> move(name + ".new", name));
              } else {
                write(
                    name,
                    commits(Fault.OLD_BYTES, 0.1)
                        ? text.replace("\n", "\r\n") + "\n4 0.5 \nEND"
                        : text);
              }
            });
    state(state);
    for (Runnable step : late) {
      dawdle();
      step.run();
    }
  }

  /**
   * Waits for the reply, and now and then asks again over it. Either side's late write can destroy
   * a reset request, so as in every monitor those are repeated.
   */
  void await(int request, int reply) {
    do {
      AtomicInteger rounds = new AtomicInteger();
      Running.until(
          "state " + reply,
          () -> {
            for (int look = 0; look < 200 && state() != reply; look++) {
              LockSupport.parkNanos(20_000);
            }
            if (request >= 8 && rounds.incrementAndGet() % 50 == 0 && state() != reply) {
              repeat(request);
            }
            return state() == reply;
          });
    } while (request > 0
        && commits(Fault.REPEATED_REQUEST, request >= 8 ? 0.1 : 0.003)
        && repeat(request));
  }

  private boolean repeat(int request) {
    state(request);
    return true;
  }

  int state() {
    Matcher digits = Pattern.compile("^\\d{1,2}\\b").matcher(read("sta"));
    return digits.find() ? Integer.parseInt(digits.group()) : -1;
  }

  /** The numbers between the count and END. The file is then cleared. */
  private double[] take(String name) {
    String[] words = read(name).split("\\s+");
    assertThat(words).as(name).endsWith("END").hasSize(Integer.parseInt(words[0]) + 2);
    write(name, "0");
    return Stream.of(words)
        .skip(1)
        .limit(words.length - 2)
        .mapToDouble(Double::parseDouble)
        .toArray();
  }

  Selection takeSelection() {
    Function<String, int[]> ids =
        name -> DoubleStream.of(take(name)).mapToInt(id -> (int) id).toArray();
    return new Selection(ids.apply("sel"), ids.apply("arc"));
  }

  /** In two objectives. */
  Newcomers takeNewcomers(String name) {
    double[] values = take(name);
    return new Newcomers(
        IntStream.range(0, values.length / 3)
            .mapToObj(
                i -> new Individual((int) values[3 * i], values[3 * i + 1], values[3 * i + 2]))
            .toList());
  }

  static Map<String, String> files(Selection selection) {
    Function<int[], String> text =
        ids ->
            ids.length
                + "\n"
                + IntStream.of(ids).mapToObj(id -> id + "\n").collect(Collectors.joining())
                + "END";
    return Map.of("sel", text.apply(selection.parents()), "arc", text.apply(selection.archive()));
  }

  static Map<String, String> files(String name, Newcomers newcomers) {
    String rows =
        newcomers.individuals().stream()
            .map(one -> one.id() + " " + one.objectives()[0] + " " + one.objectives()[1] + " \n")
            .collect(Collectors.joining());
    return Map.of(name, 3 * newcomers.individuals().size() + "\n" + rows + "END");
  }

  private String read(String name) {
    try {
      return Files.readString(folder.resolve(name));
    } catch (IOException absent) {
      return "";
    }
  }

  void write(String name, String text) {
    new Place(folder).write(name, text);
  }

  private void move(String from, String to) {
    assertThat(folder.resolve(from).toFile().renameTo(folder.resolve(to).toFile())).isTrue();
  }
}
