package org.pisa4j.internal.variators.listings;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalDouble;
import org.pisa4j.internal.text.Numbers;
import org.pisa4j.internal.text.Spelling;

/**
 * A value of a JSON file, by a path such as "modes.0.frequency". Of several documents, the last
 * counts.
 */
final class JsonKey {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .streamReadConstraints(StreamReadConstraints.builder().maxStringLength(1 << 20).build())
          .build();

  private final String key;
  private Reading found;

  private JsonKey(String key) {
    this.key = dotted(key).replaceFirst("^\\.", "");
    found = Reading.missing("it has no key " + Spelling.quote(key));
  }

  private static String dotted(String key) {
    return key.indexOf('[') < 0 ? key : key.replaceAll("\\[(\\d+)]", ".$1");
  }

  static Reading read(Path file, String key) throws IOException {
    JsonKey search = new JsonKey(key);
    try (InputStream in = Files.newInputStream(file);
        JsonParser parser = FACTORY.createParser(in)) {
      while (parser.nextToken() != null) {
        search.visitChildren(parser, "");
      }
      return search.found;
    } catch (JsonProcessingException e) {
      return e.getLocation() == null
          ? Reading.missing("it is not JSON")
          : Reading.missing("line " + e.getLocation().getLineNr() + " is not JSON");
    }
  }

  private void visitChildren(JsonParser parser, String prefix) throws IOException {
    if (!parser.currentToken().isStructStart()) {
      return;
    }
    for (long index = 0; !parser.nextToken().isStructEnd(); index++) {
      String path = prefix + index;
      if (parser.currentToken() == JsonToken.FIELD_NAME) {
        path = prefix + dotted(parser.currentName());
        parser.nextToken();
      }
      if (path.equals(key)) {
        found = value(parser);
      }
      if (key.startsWith(path + ".")) {
        visitChildren(parser, path + ".");
      } else {
        parser.skipChildren();
      }
    }
  }

  private Reading value(JsonParser parser) throws IOException {
    long line = parser.currentTokenLocation().getLineNr();
    String text = parser.getText();
    OptionalDouble value =
        parser.currentToken().isBoolean()
            ? OptionalDouble.of(parser.getBooleanValue() ? 1 : 0)
            : Numbers.parseOutput(text.strip());
    return value.isPresent()
        ? Reading.at(value.getAsDouble(), line, key + ": " + text)
        : Reading.missing(
            "line "
                + line
                + " has "
                + Spelling.quote(text)
                + " under "
                + Spelling.quote(key)
                + ", which is not a number");
  }
}
