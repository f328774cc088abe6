package org.pisa4j.internal.monitor.report;

import java.util.List;
import org.pisa4j.internal.monitor.report.designs.Designs;
import org.pisa4j.internal.monitor.report.designs.Quantity;
import org.pisa4j.internal.monitor.report.findings.Cause;
import org.pisa4j.internal.monitor.report.findings.Contact;
import org.pisa4j.internal.monitor.report.findings.Effects;
import org.pisa4j.internal.monitor.report.findings.Growth;
import org.pisa4j.internal.monitor.report.findings.Region;
import org.pisa4j.internal.monitor.store.Json;

/**
 * What a run's designs say, as the page's scripts expect it. A column is its place in the table.
 */
final class FindingData {
  private FindingData() {}

  static Json of(Designs designs, List<Long> legs) {
    List<Quantity> columns = designs.table().columns();
    Json json =
        new Json().put("contacts", Contact.of(designs), contact -> contact(contact, columns));
    if (!designs.hasHistory()) {
      return json;
    }
    List<Long> several = legs.size() > 1 ? legs : List.of();
    return json.put("growth", growth(Growth.of(designs, several)).put("legs", several))
        .put("causes", Cause.of(designs), cause -> cause(cause, columns))
        .put("fits", Effects.of(designs), RecordData::of)
        .put("goodFit", Effects.GOOD_FIT)
        .put("fewestForFit", Effects.FEWEST_DESIGNS);
  }

  private static Json growth(Growth growth) {
    return new Json()
        .put("curve", growth.curve(), point -> List.of(point.evaluations(), point.share()))
        .put("estimated", growth.estimated())
        .put("recent", growth.recent())
        .put("gain", growth.gain())
        .put("gainBefore", growth.gainBefore())
        .put("trend", DesignData.word(growth.trend()));
  }

  private static Json contact(Contact contact, List<Quantity> columns) {
    return new Json()
        .put("column", columns.indexOf(contact.column()))
        .put("relation", contact.relation())
        .put("limit", contact.limit())
        .put("designs", contact.designs())
        .put("range", List.of(contact.from(), contact.to()))
        .put("broken", contact.broken());
  }

  private static Json cause(Cause cause, List<Quantity> columns) {
    Json json =
        new Json()
            .put("title", cause.title())
            .put("texts", cause.texts())
            .put("designs", cause.designs());
    Region region = cause.region();
    if (region == null) {
      return json;
    }
    return json.put(
        "region",
        new Json()
            .put(
                "sides",
                region.sides(),
                side -> List.of(columns.indexOf(side.input()), side.relation(), side.value()))
            .put("designs", region.designs())
            .put("hits", region.hits())
            .put("elsewhere", region.elsewhere()));
  }
}
