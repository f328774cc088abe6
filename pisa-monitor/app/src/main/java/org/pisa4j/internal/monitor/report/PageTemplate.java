package org.pisa4j.internal.monitor.report;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.pisa4j.internal.io.AtomicFiles;
import org.pisa4j.internal.monitor.store.Json;
import org.pisa4j.problem.Objective;
import org.pisa4j.protocol.RunException;

/**
 * One kind of page: the common HTML around the body, style and scripts of one resource folder.
 *
 * @param scripts joined into one module after the common ones, so each sees those before it
 */
record PageTemplate(String folder, List<String> scripts) {
  private static final String ECHARTS =
      "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js";
  private static final List<String> COMMON_SCRIPTS =
      List.of("memory", "dom", "format", "theme", "export", "axes", "figure");

  /** Replaces the file atomically. The same title and data give the same bytes. */
  void write(Path file, String title, Json data) {
    String frame = resource("common/frame.html");
    String json = data.forPage();
    StringBuilder page = new StringBuilder();
    int from = 0;
    // One pass over the frame alone, so that a user's "{{data}}" is never taken for a slot.
    for (int open = frame.indexOf("{{"); open >= 0; open = frame.indexOf("{{", from)) {
      int close = frame.indexOf("}}", open);
      page.append(frame, from, open).append(slot(frame.substring(open + 2, close), title, json));
      from = close + 2;
    }
    AtomicFiles.write(file, page.append(frame, from, frame.length()));
  }

  /** An objective as the scripts of every page expect it. */
  static Json objective(Objective objective) {
    return new Json()
        .put("name", objective.name())
        .put("unit", objective.unit())
        .put("maximised", objective.maximised());
  }

  private String slot(String name, String title, String json) {
    return switch (name) {
      case "title" -> title.replace("&", "&amp;").replace("<", "&lt;");
      case "style" -> resource("common/style.css") + resource(folder + "/style.css");
      case "body" -> resource(folder + "/body.html");
      case "data" -> json;
      case "edition" -> Integer.toHexString(json.hashCode());
      case "handover" -> resource("common/handover.js");
      case "echarts" -> resource(ECHARTS);
      case "scripts" -> joined("common", COMMON_SCRIPTS) + joined(folder, scripts);
      default -> throw new IllegalStateException("the frame has an unknown slot '" + name + "'");
    };
  }

  private static String joined(String folder, List<String> scripts) {
    return scripts.stream()
        .map(name -> resource(folder + "/" + name + ".js") + "\n")
        .collect(Collectors.joining());
  }

  private static String resource(String name) {
    try (InputStream in = PageTemplate.class.getResourceAsStream(name)) {
      if (in == null) {
        throw new RunException("the installation is incomplete: it lacks " + name);
      }
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new RunException("the installation is damaged: " + name + " cannot be read", e);
    }
  }
}
