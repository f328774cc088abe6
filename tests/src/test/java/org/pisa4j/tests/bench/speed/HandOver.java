package org.pisa4j.tests.bench.speed;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pisa4j.internal.process.Jvm;
import org.pisa4j.internal.wire.Pace;
import org.pisa4j.internal.wire.RemoteSelector;
import org.pisa4j.internal.wire.SelectorServer;
import org.pisa4j.protocol.Config;
import org.pisa4j.protocol.Individual;
import org.pisa4j.protocol.Newcomers;
import org.pisa4j.protocol.Selection;
import org.pisa4j.protocol.Selector;
import org.pisa4j.tests.support.Place;
import org.pisa4j.tests.support.Running;

/** A generation's way to a selector process and back, with no selection and no variation. */
final class HandOver {
  private static final Config CONFIG = new Config(100, 100, 100, 3);
  private static final Pace PACE = new Pace(0.01, 60);

  /** So many differ that no printed number is remembered until it comes again. */
  private static final int TURNS = 200;

  private static final byte[] CLEARED = {'0'};

  private HandOver() {}

  /** The answering JVM. Its arguments are "ours" or "bare", and the base. */
  public static void main(String[] args) throws IOException {
    if (args[0].equals("ours")) {
      Selector echo =
          newcomers -> {
            int[] ids = newcomers.individuals().stream().mapToInt(Individual::id).toArray();
            return new Selection(ids, ids);
          };
      try (SelectorServer server = new SelectorServer(args[1], PACE, config -> echo)) {
        server.serve();
      }
      return;
    }
    byte[] ids =
        IntStream.range(0, 100)
            .mapToObj(id -> id + "\n")
            .collect(Collectors.joining("", "100\n", "END"))
            .getBytes(StandardCharsets.US_ASCII);
    byte[] buffer = new byte[1 << 14];
    while (await(args[1], '3', buffer)) {
      read(args[1] + "var", buffer);
      write(args[1] + "var", CLEARED);
      write(args[1] + "sel", ids);
      write(args[1] + "arc", ids);
      write(args[1] + "sta", new byte[] {'2'});
    }
  }

  private static void write(String file, byte[] bytes) throws IOException {
    try (RandomAccessFile out = new RandomAccessFile(file, "rw")) {
      out.write(bytes);
      if (out.length() > bytes.length) {
        out.setLength(bytes.length);
      }
    }
  }

  private static void read(String file, byte[] buffer) throws IOException {
    try (FileInputStream in = new FileInputStream(file)) {
      in.read(buffer);
    }
  }

  /** False after a minute, so that neither side outlives the other for long. */
  private static boolean await(String base, char state, byte[] buffer) throws IOException {
    long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(1);
    do {
      Thread.yield();
      read(base + "sta", buffer);
    } while (buffer[0] != state && System.nanoTime() < deadline);
    return buffer[0] == state;
  }

  private static Running partner(Place here, String kind) {
    return Running.start(
        here.path(),
        List.of(
            Jvm.executable(),
            "-XX:+UseSerialGC",
            "-cp",
            System.getProperty("java.class.path"),
            HandOver.class.getName(),
            kind,
            "PISA_"));
  }

  private interface Turn {
    void play(int number) throws IOException;
  }

  /** Seconds per turn, after as many again to warm up. */
  private static double timed(Turn turn) throws IOException {
    int turns = Race.sized(20_000);
    long begun = 0;
    for (int i = 0; i < 2 * turns; i++) {
      begun = i == turns ? System.nanoTime() : begun;
      turn.play(i);
    }
    return (System.nanoTime() - begun) / 1e9 / turns;
  }

  static void race(Place here) throws Exception {
    here.cfg("PISA_", 100, 3);
    String base = here.resolve("PISA_").toString();
    Random random = new Random(1);
    List<Newcomers> turns =
        IntStream.range(0, TURNS)
            .mapToObj(turn -> turn % 2 * 100)
            .map(
                first ->
                    new Newcomers(
                        IntStream.range(first, first + 100)
                            .mapToObj(id -> new Individual(id, random.doubles(3).toArray()))
                            .toList()))
            .toList();
    byte[] payload =
        turns.get(0).individuals().stream()
            .map(
                one ->
                    one.id()
                        + " "
                        + Arrays.toString(one.objectives()).replaceAll("[\\[\\],]", "")
                        + " \n")
            .collect(Collectors.joining("", "400\n", "END"))
            .getBytes(StandardCharsets.US_ASCII);
    new Race(
            "The hand-over alone, printing and parsing included",
            "two JVMs that only move those bytes")
        .rounds(3, 0)
        .within(
            1.5,
            () -> {
              Running partner = partner(here, "ours");
              try (partner;
                  RemoteSelector remote = new RemoteSelector(base, PACE, () -> {});
                  Selector selector = remote.begin(CONFIG)) {
                return timed(number -> selector.select(turns.get(number % TURNS)));
              }
            },
            () -> {
              here.write("PISA_sta", "2");
              byte[] buffer = new byte[1 << 14];
              Running partner = partner(here, "bare");
              try (partner) {
                return timed(
                    number -> {
                      write(base + "var", payload);
                      write(base + "sta", new byte[] {'3'});
                      assertThat(await(base, '2', buffer)).isTrue();
                      for (String name : List.of("arc", "sel")) {
                        read(base + name, buffer);
                        write(base + name, CLEARED);
                      }
                    });
              }
            });
  }
}
