package org.pisa4j.tests.simulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pisa4j.internal.process.Jvm;
import org.pisa4j.tests.support.Cli;
import org.pisa4j.tests.support.Running;
import org.pisa4j.tests.support.Tools;

/** A real Spark master and two workers of two cores each, on loopback, from Maven's jars. */
final class StandaloneCluster implements AutoCloseable {
  /** Set by the profile {@code spark}. */
  static final String HOME_PROPERTY = "pisa4j.sparkHome";

  static final String HOME = System.getProperty(HOME_PROPERTY, "");
  static final int CORES = 4;

  private static final String LIGHT_JVM = "-XX:+UseSerialGC -XX:TieredStopAtLevel=1";
  private static final Pattern ADDRESS = Pattern.compile("spark://127\\.0\\.0\\.1:\\d+");

  private final Path folder;
  private final List<Running> daemons = new ArrayList<>();
  private final String url;

  StandaloneCluster(Path folder) {
    this.folder = folder;
    try {
      Running master = daemon("master.Master", "--port", "0");
      awaitLog(master, "ALIVE");
      Matcher address = ADDRESS.matcher(master.err());
      assertThat(address.find()).as(master.err()).isTrue();
      url = address.group();
      for (int i = 0; i < 2; i++) {
        String work = folder.resolve("worker" + i).toString();
        daemon("worker.Worker", "--cores", "2", "--memory", "1g", "--work-dir", work, url);
      }
      daemons.subList(1, 3).forEach(worker -> awaitLog(worker, "Successfully registered"));
    } catch (RuntimeException | AssertionError e) {
      close();
      throw e;
    }
  }

  private Running daemon(String name, String... arguments) {
    List<String> command = new ArrayList<>(List.of(Jvm.executable(), "-Xmx512m"));
    command.addAll(List.of(LIGHT_JVM.split(" ")));
    command.addAll(List.of("-Dspark.master.rest.enabled=false", "-Djava.io.tmpdir=" + folder));
    command.addAll(List.of("-cp", HOME + "/jars/*", "org.apache.spark.deploy." + name));
    command.addAll(List.of("--host", "127.0.0.1", "--webui-port", "0"));
    command.addAll(List.of(arguments));
    Running daemon = Running.start(folder, command, environment());
    daemons.add(daemon);
    return daemon;
  }

  private static void awaitLog(Running daemon, String text) {
    Running.until(text, () -> daemon.err().contains(text) || !daemon.process().isAlive());
    assertThat(daemon.err()).contains(text);
  }

  Map<String, String> environment() {
    return Map.of(
        "SPARK_HOME", HOME,
        "SPARK_SCALA_VERSION", "2.13",
        "SPARK_LOCAL_IP", "127.0.0.1",
        "SPARK_LOCAL_HOSTNAME", "localhost",
        "SPARK_LOCAL_DIRS", folder.toString());
  }

  String url() {
    return url;
  }

  Running worker(int index) {
    return daemons.get(1 + index);
  }

  /** The command line with Spark on its class path, as {@code ./run} has it for --spark. */
  Running start(Path where, String line) {
    List<String> options =
        List.of("-Dspark.executor.memory=512m", "-Dspark.executor.extraJavaOptions=" + LIGHT_JVM);
    List<String> command = new ArrayList<>(Cli.command(options, line.split(" ")));
    int path = command.indexOf("-cp") + 1;
    command.set(
        path, String.join(File.pathSeparator, command.get(path), HOME + "/*", HOME + "/jars/*"));
    return Running.start(where, command, environment());
  }

  /** As the manual's spark-submit does. */
  Running submit(Path where, String line) throws IOException {
    Path monitor =
        Tools.ROOT
            .resolve("pisa-monitor")
            .resolve(Tools.ROOT.resolve("variators/spark").relativize(Path.of(HOME)));
    List<String> command =
        new ArrayList<>(
            List.of(
                Jvm.executable(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                HOME + "/jars/*",
                "org.apache.spark.deploy.SparkSubmit",
                "--master",
                url,
                "--executor-memory",
                "512m",
                "--conf",
                "spark.executor.extraJavaOptions=" + LIGHT_JVM,
                "--class",
                "org.pisa4j.internal.monitor.cli.Main",
                "--jars",
                jars(monitor.resolve("lib")) + "," + jars(Path.of(HOME)),
                jars(monitor)));
    command.addAll(List.of(line.split(" ")));
    return Running.start(where, command, environment());
  }

  private static String jars(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .map(Path::toString)
          .filter(name -> name.endsWith(".jar"))
          .collect(Collectors.joining(","));
    }
  }

  @Override
  public void close() {
    daemons.forEach(Running::close);
  }
}
