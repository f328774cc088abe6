package org.pisa4j.tests.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.pisa4j.tests.support.Place;
import org.pisa4j.tests.support.Running;
import org.pisa4j.tests.support.Tools;

/**
 * A real slurmctld and a slurmd with two CPUs. They check no credentials, so they run in a network
 * namespace that has only loopback.
 */
final class SlurmCluster implements AutoCloseable {
  private static final String DAEMONS =
      """
      host=$(uname -n); host=${host%%.*}
      cat > slurm.conf <<END
      ClusterName=test
      SlurmUser=root
      SlurmctldHost=$host(127.0.0.1)
      AuthType=auth/none
      CredType=cred/none
      StateSaveLocation=$PWD/state
      SlurmdSpoolDir=$PWD/spool
      SlurmctldPidFile=$PWD/slurmctld.pid
      SlurmdPidFile=$PWD/slurmd.pid
      ProctrackType=proctrack/linuxproc
      TaskPlugin=task/none
      MpiDefault=none
      SelectType=select/cons_tres
      SelectTypeParameters=CR_CPU
      SchedulerParameters=sched_interval=1,batch_sched_delay=0
      SlurmdParameters=config_overrides
      CommunicationParameters=NoInAddrAny,NoCtldInAddrAny
      NodeName=$host NodeAddr=127.0.0.1 CPUs=2
      PartitionName=p Nodes=ALL Default=YES State=UP
      PartitionName=hidden Nodes=ALL Hidden=YES State=UP
      JobSubmitPlugins=lua
      END
      cat > job_submit.lua <<END
      function slurm_job_submit()
        local full = io.open("$PWD/full")
        if full then full:close(); return 2050 end
        return slurm.SUCCESS
      end
      function slurm_job_modify() return slurm.SUCCESS end
      END
      chmod a+rx .
      ip link set lo up
      # With 127.0.0.1 alone, the resolver takes the machine to have no IPv4.
      ip addr add 127.0.0.2/8 dev lo
      slurmctld -D & slurmd -D &
      touch started
      wait
      """;

  private final Place folder;
  private final Running daemons;

  SlurmCluster(Path path) {
    folder = new Place(path);
    Stream.of("srun", "unshare", "nsenter").forEach(Tools::program);
    try (Running trial = Running.start(path, List.of("unshare", "-n", "true"))) {
      assumeTrue(trial.await().status() == 0, "only root can give Slurm a network namespace");
    }
    Stream.of("slurmctld", "slurmd", "ip").forEach(Tools::program);
    daemons = Running.start(path, List.of("unshare", "-n", "sh", "-ec", DAEMONS), environment());
    try {
      Running.until(
          "an idle node",
          () -> {
            assertThat(daemons.process().isAlive()).as(daemons.err()).isTrue();
            return folder.resolve("started").toFile().exists()
                && run("sinfo", "-h", "-o", "%t").equals("idle");
          });
    } catch (AssertionError e) {
      daemons.close();
      throw e;
    }
  }

  private Map<String, String> environment() {
    return Map.of("SLURM_CONF", folder.resolve("slurm.conf").toString());
  }

  /** A command that sees this cluster. It keeps its pid. */
  Running start(Path where, List<String> command) {
    List<String> words =
        new ArrayList<>(List.of("nsenter", "-n", "-t", "" + daemons.process().pid()));
    words.addAll(command);
    return Running.start(where, words, environment());
  }

  String run(String... command) {
    try (Running running = start(folder.path(), List.of(command))) {
      return running.await().out().strip();
    }
  }

  /**
   * While this file exists, jobs get the error of a limit on submissions, which would else need a
   * database.
   */
  Path full() {
    return folder.resolve("full");
  }

  /** The state of each job that waits or runs. */
  List<String> queue() {
    return run("squeue", "-h", "-t", "PENDING,RUNNING", "-o", "%T").lines().sorted().toList();
  }

  /** Cancels every job, and waits until its processes are gone. */
  void clear() {
    run("scancel", "--user=root");
    Running.until("an empty queue", () -> run("squeue", "-h").isEmpty());
  }

  @Override
  public void close() {
    daemons.close();
  }
}
