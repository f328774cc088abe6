package org.pisa4j.internal.spark;

import java.io.File;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.pisa4j.internal.text.Spelling;
import org.pisa4j.protocol.RunException;

/** Starts a context. System properties named {@code spark.*} override ours, but for speculation. */
final class Contexts {
  private static final String STANDALONE = "spark://";
  private static final String LOG_SETTINGS = "log4j2.configurationFile";
  private static final String LOG = "pisa4j.spark.log";
  private static final Set<String> LOOPBACK = Set.of("localhost", "127.0.0.1");
  private static final int CONNECT_MILLIS = 10_000;

  private Contexts() {}

  static boolean isMaster(String master) {
    return (isSubmitted() || master.matches("local(\\[[\\d*]+(,\\d+)?])?|spark://.*"))
        && standalone(master).stream()
            .allMatch(uri -> uri.getPort() >= 1 && uri.getPort() <= 0xffff);
  }

  /**
   * Sends Spark's messages to a file, unless the user, spark-submit or an earlier run of this JVM
   * has set up logging.
   */
  static void logTo(Path file) {
    if (!isSubmitted() && System.getProperty(LOG_SETTINGS) == null) {
      System.setProperty(LOG, file.toAbsolutePath().toString());
      System.setProperty(LOG_SETTINGS, "classpath:org/pisa4j/internal/spark/log4j2.properties");
    }
  }

  static Optional<String> log() {
    return Optional.ofNullable(System.getProperty(LOG));
  }

  private static boolean isSubmitted() {
    return System.getProperty("SPARK_SUBMIT") != null;
  }

  static JavaSparkContext start(String master, String name) {
    List<URI> masters = standalone(master);
    // Spark itself would try for a minute, and then not say why it gave up.
    if (!masters.isEmpty() && masters.stream().noneMatch(Contexts::answers)) {
      throw new RunException("no Spark master answers at " + Spelling.quote(master));
    }
    SparkConf conf = new SparkConf().setMaster(master);
    // A site's default would simulate slow designs twice.
    conf.set("spark.speculation", "false");
    conf.setIfMissing("spark.app.name", "pisa4j " + name);
    conf.setIfMissing("spark.ui.enabled", "false");
    conf.setIfMissing("spark.ui.showConsoleProgress", "false");
    // Results are taken as they come, so their sum over a batch is no measure of memory.
    conf.setIfMissing("spark.driver.maxResultSize", "0");
    boolean local = master.startsWith("local");
    if (local || (!masters.isEmpty() && LOOPBACK.contains(masters.get(0).getHost()))) {
      conf.setIfMissing("spark.driver.host", "127.0.0.1");
    }
    JavaSparkContext context = new JavaSparkContext(conf);
    if (!local) {
      ownJars().forEach(context::addJar);
    }
    return context;
  }

  /** The addresses of a standalone master; one that cannot be read has no port. */
  private static List<URI> standalone(String master) {
    List<URI> masters = new ArrayList<>();
    if (master.startsWith(STANDALONE)) {
      try {
        for (String address : master.substring(STANDALONE.length()).split(",", -1)) {
          masters.add(new URI(STANDALONE + address).parseServerAuthority());
        }
      } catch (URISyntaxException e) {
        masters.add(URI.create(""));
      }
    }
    return masters;
  }

  private static boolean answers(URI master) {
    try (Socket socket = new Socket()) {
      socket.connect(new InetSocketAddress(master.getHost(), master.getPort()), CONNECT_MILLIS);
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  /** Every jar on the class path but Spark's own, which the workers have. */
  private static List<String> ownJars() {
    List<File> jars = new ArrayList<>();
    File sparkFolder = null;
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      File jar = new File(entry).getAbsoluteFile();
      if (jar.getName().startsWith("spark-core_")) {
        sparkFolder = jar.getParentFile();
      }
      if (jar.isFile()) {
        jars.add(jar);
      }
    }
    File theirs = sparkFolder;
    return jars.stream()
        .filter(jar -> !jar.getParentFile().equals(theirs))
        .map(jar -> jar.toURI().toString())
        .toList();
  }
}
