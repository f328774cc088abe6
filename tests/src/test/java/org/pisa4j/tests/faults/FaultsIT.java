package org.pisa4j.tests.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pisa4j.internal.monitor.relay.Loop;
import org.pisa4j.internal.parameters.Selectors;
import org.pisa4j.internal.variators.run.ProblemVariator;
import org.pisa4j.internal.wire.Pace;
import org.pisa4j.internal.wire.RemoteSelector;
import org.pisa4j.internal.wire.RemoteVariator;
import org.pisa4j.internal.wire.SelectorServer;
import org.pisa4j.internal.wire.VariatorServer;
import org.pisa4j.protocol.Config;
import org.pisa4j.protocol.Newcomers;
import org.pisa4j.protocol.RunException;
import org.pisa4j.protocol.Selection;
import org.pisa4j.protocol.Selector;
import org.pisa4j.protocol.Settings;
import org.pisa4j.protocol.Variator;
import org.pisa4j.tests.support.InFolder;
import org.pisa4j.tests.support.Running;

/**
 * Each of our four roles beside an unruly partner. Every turn must equal that of an undisturbed
 * twin. {@code -Dpisa4j.resets=1000} gives the full size: so many runs of ten hand-overs for each
 * role.
 */
class FaultsIT extends InFolder {
  private static final int RUNS = Integer.getInteger("pisa4j.resets", 50);
  private static final int RUNS_PER_START = 10;
  private static final int TURNS = 10;
  private static final Config CONFIG = new Config(6, 6, 6, 2);
  private static final Pace PACE = new Pace(0.001, 30);

  private Unruly partner;
  private String base;
  private long descriptors;

  @BeforeEach
  void prepare() {
    here.cfg("", 6, 2);
    base = here.path() + "/";
    partner = new Unruly(here.path(), Long.getLong("pisa4j.seed", 1));
    descriptors = openFiles();
  }

  @AfterEach
  void nothingLeaks() {
    if (!partner.counts.isEmpty()) {
      System.out.println("Faults: " + partner.counts);
    }
    assertThat(openFiles()).isZero().isEqualTo(descriptors);
  }

  /** Of those in the test's folder; where the system does not tell, 0. */
  private long openFiles() {
    File[] open = new File("/proc/self/fd").listFiles();
    return open == null
        ? 0
        : Stream.of(open)
            .filter(
                file -> {
                  try {
                    return Files.readSymbolicLink(file.toPath()).startsWith(here.path());
                  } catch (IOException closedMeanwhile) {
                    return false;
                  }
                })
            .count();
  }

  private static Variator variator(int run) {
    return ProblemVariator.open(
        CONFIG,
        Settings.of(Map.of("problem", "zdt1", "seed", "" + run, "number_decision_variables", "3")));
  }

  private static Selector selector() {
    return Selectors.CATALOGUE.find("nsga2", "").create(CONFIG, Settings.NONE);
  }

  /** Every turn of a run, as text. */
  private static List<Object> play(Variator variator, Selector selector) {
    List<Object> turns = new ArrayList<>();
    new Loop(CONFIG, 6 * TURNS, true)
        .run(
            variator,
            selector,
            (used, newcomers, selection) -> {
              turns.add(Unruly.files("", new Newcomers(newcomers)));
              turns.add(Unruly.files(selection));
            });
    return turns;
  }

  private static void check(int run, Variator variator, Selector selector) {
    assertThat(play(variator, selector))
        .as("run " + run)
        .hasSize(2 * TURNS)
        .isEqualTo(play(variator(run), selector()));
  }

  private static CompletableFuture<Void> inBackground(Runnable work) {
    return CompletableFuture.runAsync(work, task -> new Thread(task).start());
  }

  /** So many starts, each on the left-overs of a dead run. */
  private void eachStart(IntConsumer runsFrom) {
    for (int first = 0; first < RUNS; first += RUNS_PER_START) {
      partner.leaveLeftOvers();
      runsFrom.accept(first);
    }
  }

  private CompletableFuture<Void> startSelector() {
    return inBackground(
        () -> {
          try (SelectorServer server = new SelectorServer(base, PACE, config -> selector())) {
            server.serve();
          }
        });
  }

  private void startLate() {
    partner.commits(Unruly.Fault.LATE_START, 1);
    LockSupport.parkNanos(30_000_000);
  }

  @Test
  void selectorProcess() {
    eachStart(
        first -> {
          CompletableFuture<Void> ours = startSelector();
          startLate();
          for (int run = first; run < first + RUNS_PER_START; run++) {
            partner.state(9 + run % 2);
            partner.await(10, 11);
            Stream.of("ini", "var", "sel", "arc").forEach(name -> partner.write(name, "0"));
            AtomicInteger request = new AtomicInteger(1);
            check(
                run,
                variator(run),
                newcomers -> {
                  int state = request.getAndSet(3);
                  partner.send(Unruly.files(state == 1 ? "ini" : "var", newcomers), state);
                  partner.await(state, 2);
                  return partner.takeSelection();
                });
          }
          partner.state(6);
          ours.join();
        });
  }

  @Test
  void leftOverStopIsNotObeyedWhileItIsBeingReplaced() {
    partner.write("sta", "5");
    File sta = here.resolve("sta").toFile();
    sta.setLastModified(0);
    CompletableFuture<Void> ours = startSelector();
    startLate();
    sta.setLastModified(System.currentTimeMillis());
    startLate();
    assertThat(partner.state()).isEqualTo(5);
    partner.state(9);
    partner.await(9, 11);
    partner.state(6);
    ours.join();
  }

  @Test
  void variatorProcess() {
    AtomicInteger current = new AtomicInteger();
    eachStart(
        first -> {
          partner.write("sta", "3");
          CompletableFuture<Void> ours =
              inBackground(
                  () -> {
                    try (VariatorServer server =
                        new VariatorServer(base, PACE, config -> variator(current.get()))) {
                      server.serve();
                    }
                  });
          partner.await(0, 1);
          for (int run = first; run < first + RUNS_PER_START; run++) {
            partner.state(8);
            partner.await(8, 9);
            current.set(run);
            check(run, askedVariator(run % 2 == 0 ? 0 : 11), selector());
          }
          partner.state(4);
          ours.join();
        });
  }

  private Variator askedVariator(int start) {
    return new Variator() {
      @Override
      public Newcomers initialize() {
        partner.write("ini", "0");
        partner.state(start);
        partner.await(0, 1);
        return partner.takeNewcomers("ini");
      }

      @Override
      public Optional<Newcomers> vary(Selection selection) {
        partner.send(Unruly.files(selection), 2);
        partner.await(2, 3);
        return Optional.of(partner.takeNewcomers("var"));
      }

      @Override
      public void finish(Selection last) {}
    };
  }

  /** Acts on each state until the step says that it has stopped. */
  private CompletableFuture<Void> serve(Predicate<Integer> step) {
    return inBackground(
        () -> {
          startLate();
          long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(1);
          while (step.test(partner.state()) && System.nanoTime() < deadline) {
            LockSupport.parkNanos(50_000);
          }
        });
  }

  /**
   * Overwrites a request with the answer to the one before, as a partner that was still busy does.
   */
  private boolean loses(double chance, int lastReply) {
    boolean lost = partner.commits(Unruly.Fault.LOST_REQUEST, chance);
    if (lost) {
      partner.state(lastReply);
    }
    return lost;
  }

  @Test
  void monitorTowardsASelector() {
    eachStart(
        first -> {
          try (RemoteSelector remote = new RemoteSelector(base, PACE, () -> {})) {
            AtomicReference<Selector> inner = new AtomicReference<>();
            CompletableFuture<Void> theirs =
                serve(
                    state -> {
                      if ((state == 1 && !loses(0.05, 11)) || (state == 3 && !loses(0.003, 2))) {
                        inner.updateAndGet(old -> state == 1 ? selector() : old);
                        partner.send(
                            Unruly.files(
                                inner
                                    .get()
                                    .select(partner.takeNewcomers(state == 1 ? "ini" : "var"))),
                            2);
                      } else if (state == 9 && !loses(0.1, 2)) {
                        partner.state(11);
                      } else if (state == 6 && !loses(0.1, 11)) {
                        partner.state(7);
                        return false;
                      }
                      return true;
                    });
            for (int run = first; run < first + RUNS_PER_START; run++) {
              try (Selector selector = remote.begin(CONFIG)) {
                check(run, variator(run), selector);
              }
            }
            remote.begin(CONFIG);
            remote.stop();
            theirs.join();
          }
        });
  }

  @Test
  void monitorTowardsAVariator() {
    AtomicInteger current = new AtomicInteger();
    eachStart(
        first -> {
          try (RemoteVariator remote = new RemoteVariator(base, PACE, () -> {})) {
            AtomicReference<Variator> inner = new AtomicReference<>();
            CompletableFuture<Void> theirs =
                serve(
                    state -> {
                      if (state == 0 && !loses(0.05, 9)) {
                        inner.set(variator(current.get()));
                        partner.send(Unruly.files("ini", inner.get().initialize()), 1);
                      } else if (state == 2 && !loses(0.003, 3)) {
                        partner.send(
                            Unruly.files(
                                "var", inner.get().vary(partner.takeSelection()).orElseThrow()),
                            3);
                      } else if (state == 8 && !loses(0.1, 3)) {
                        partner.state(9);
                      } else if (state == 4 && !loses(0.1, 3)) {
                        partner.state(5);
                        return false;
                      }
                      return true;
                    });
            for (int run = first; run < first + RUNS_PER_START; run++) {
              current.set(run);
              check(run, remote.begin(CONFIG, run == first + RUNS_PER_START - 1), selector());
            }
            theirs.join();
          }
        });
  }

  /** The partner has died and left this state, with data that is cut short. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11})
  void deathInAnyStateEndsEveryRoleWithAMessageOrInGoodOrder(int state) {
    Pace brief = new Pace(0.001, 0.05);
    Runnable die =
        () -> {
          Stream.of("ini", "var", "sel", "arc").forEach(name -> partner.write(name, "18\n0 1"));
          partner.write("sta", "" + state);
        };
    try (RemoteSelector remote = new RemoteSelector(base, brief, null)) {
      die.run();
      assertThatThrownBy(() -> play(variator(1), remote.begin(CONFIG)))
          .isInstanceOf(RunException.class)
          .hasMessageContaining(base + "sta");
    }
    try (RemoteVariator remote = new RemoteVariator(base, brief, null)) {
      die.run();
      assertThatThrownBy(() -> play(remote.begin(CONFIG, true), selector()))
          .isInstanceOf(RunException.class)
          .hasMessageContaining(base + "sta");
    }
    die.run();
    try (SelectorServer server = new SelectorServer(base, brief, config -> selector())) {
      server.serve();
      assertThat(state).isIn(5, 6);
    } catch (RunException e) {
      assertThat(e).hasMessageContaining("gave up");
    }
    assertThat(partner.state()).isEqualTo(7);
    CompletableFuture<Void> ours =
        inBackground(
            () -> {
              try (VariatorServer server =
                  new VariatorServer(base, new Pace(0.001, 0.3), config -> variator(1))) {
                server.serve();
              }
            });
    partner.await(0, 1);
    die.run();
    Running.until("the variator's end", () -> ours.isDone() || partner.state() == 5);
    partner.write("sta", "7");
    assertThatThrownBy(ours::join)
        .hasCauseInstanceOf(RunException.class)
        .hasMessageContaining("gave up");
  }
}
