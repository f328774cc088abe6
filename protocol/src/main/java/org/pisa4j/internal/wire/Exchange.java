package org.pisa4j.internal.wire;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.details.Details;
import org.pisa4j.internal.parameters.ShortValues;
import org.pisa4j.internal.wire.format.DataWriter;
import org.pisa4j.internal.wire.format.DetailFormat;
import org.pisa4j.internal.wire.format.HexNumbers;
import org.pisa4j.internal.wire.format.IdSet;
import org.pisa4j.internal.wire.format.PlainFormat;
import org.pisa4j.internal.wire.format.SideFormat;
import org.pisa4j.internal.wire.format.Tokens;
import org.pisa4j.internal.wire.format.Unready;
import org.pisa4j.internal.wire.format.WireFile;
import org.pisa4j.protocol.Config;
import org.pisa4j.protocol.Individual;
import org.pisa4j.protocol.Newcomers;
import org.pisa4j.protocol.Offer;
import org.pisa4j.protocol.Request;
import org.pisa4j.protocol.Selection;

/**
 * The data of one run as it crosses one base, seen from either end. It knows who is alive and
 * whether the extension was accepted. A read that fails changes nothing, so it can be tried again.
 *
 * <p>A side file is written before its plain file, so a whole plain file proves it complete.
 */
final class Exchange {
  private final Wire wire;
  private final Config config;
  private final boolean shortValues;
  private final DataWriter plain = new DataWriter();
  private final DataWriter side = new DataWriter();
  private IdSet alive = new IdSet();

  /** True until the first selection has crossed. */
  private boolean opening = true;

  /** Whether the last newcomers came with {@code gen}, and after the opening, whether all must. */
  private boolean extended;

  /** Whether the last newcomers that were read came with {@code det}. */
  private boolean detailed;

  private long crc;
  private int variables;

  Exchange(Wire wire, Config config) {
    this(wire, config, false);
  }

  Exchange(Wire wire, Config config, boolean shortValues) {
    this.shortValues = shortValues;
    this.wire = wire;
    this.config = config;
  }

  boolean isOpening() {
    return opening;
  }

  /** The next newcomers are a first population again, while all who are alive stay so. */
  void reopen() {
    opening = true;
  }

  WireFile newcomersFile() {
    return opening ? wire.ini : wire.var;
  }

  void write(Newcomers newcomers) {
    Offer offer = newcomers.offer();
    int longest =
        PlainFormat.individuals(plain, newcomers.individuals(), config.dim(), shortValues);
    wire.withLongValues =
        longest > ShortValues.LONGEST && (opening || !extended) ? newcomersFile() : null;
    extended = offer != null && (opening || extended);
    if (extended && offer != null) {
      crc = plain.crc();
      if (opening) {
        side.useHex(false);
        HexNumbers.say(HexNumbers.OFFERED, side, crc, wire.hex);
      }
      SideFormat.gen(side, crc, newcomers.individuals(), offer).writeTo(wire.gen);
      Details details = Details.of(offer);
      if (details != null) {
        DetailFormat.write(side, crc, details).writeTo(wire.det);
      }
    }
    plain.writeTo(newcomersFile());
    admit(newcomers);
  }

  /** Reads and clears {@code ini} or {@code var}, with {@code gen}. */
  Newcomers readNewcomers() throws Unready {
    Tokens in = newcomersFile().read();
    List<Individual> individuals = PlainFormat.readIndividuals(in, config.dim(), alive);
    Tokens gen = null;
    if (opening || extended) {
      crc = in.crc();
      gen = openSideFile(wire.gen);
    }
    Newcomers newcomers =
        gen == null
            ? new Newcomers(individuals)
            : withDetails(SideFormat.readGen(gen, individuals));
    extended = gen != null;
    if (opening && extended && HexNumbers.says(wire.hex, HexNumbers.OFFERED, crc)) {
      HexNumbers.say(HexNumbers.ACCEPTED, side, crc, wire.hex);
    }
    // An offer may be a dead run's, so only the numbers themselves prove that they can be read.
    side.useHex(gen != null && gen.heldHex());
    if (extended) {
      wire.gen.clear();
    }
    newcomersFile().clear();
    admit(newcomers);
    return newcomers;
  }

  /** Reads and clears {@code det}, unless the first turn came without this turn's. */
  private Newcomers withDetails(Newcomers newcomers) throws Unready {
    Offer offer = newcomers.offer();
    boolean expected = offer != null && offer.variables() > 0 && (opening || detailed);
    Tokens in = expected ? openSideFile(wire.det) : null;
    detailed = in != null;
    if (offer == null || in == null) {
      return newcomers;
    }
    List<Individual> individuals = newcomers.individuals();
    Details details = DetailFormat.read(in, offer.variables(), config.dim(), individuals.size());
    wire.det.clear();
    return new Newcomers(individuals, Details.attach(offer, details));
  }

  private void admit(Newcomers newcomers) {
    for (Individual individual : newcomers.individuals()) {
      alive.add(individual.id());
    }
    Offer offer = newcomers.offer();
    if (offer != null && offer.variables() > 0) {
      variables = offer.variables();
    }
  }

  void write(Selection selection) {
    Request request = selection.request();
    int[] parents = selection.parents();
    int[] archive = selection.archive();
    extended &= request != null;
    if (extended && request != null) {
      SideFormat.ask(side, crc, request, parents.length).writeTo(wire.ask);
    }
    if (parents.length > 0) {
      PlainFormat.ids(plain, parents).writeTo(wire.sel);
    }
    PlainFormat.ids(plain, archive).writeTo(wire.arc);
    alive = IdSet.of(archive);
    opening = false;
  }

  /**
   * Reads {@code arc} and {@code sel}, with {@code ask}. They stay until {@link #clearSelection}.
   *
   * @param breeding false at the end of a run, when {@code sel} is not needed
   */
  Selection readSelection(boolean breeding) throws Unready {
    int[] archive = PlainFormat.readArchive(wire.arc.read(), alive);
    IdSet kept = IdSet.of(archive);
    Tokens in = extended ? openSideFile(wire.ask) : null;
    SideFormat.Ask ask = in == null ? null : SideFormat.readAsk(in, config.mu(), variables, kept);
    int[] parents =
        breeding && (ask == null || ask.parents())
            ? PlainFormat.readParents(wire.sel.read(), config.mu(), kept)
            : new int[0];
    if (ask != null) {
      wire.ask.clear();
    } else if (extended) {
      wire.gen.clear();
    }
    if (opening && extended) {
      side.useHex(HexNumbers.says(wire.hex, HexNumbers.ACCEPTED, crc));
      wire.hex.clear();
    }
    extended = ask != null;
    alive = kept;
    opening = false;
    return new Selection(parents, archive, ask == null ? null : ask.request());
  }

  void clearSelection() {
    wire.sel.clear();
    wire.arc.clear();
  }

  /** Null for plain PISA, which only the first turn can choose. */
  private @Nullable Tokens openSideFile(WireFile file) throws Unready {
    try {
      Tokens in = file.read();
      in.requireData();
      SideFormat.readHead(in, crc);
      return in;
    } catch (Unready e) {
      if (opening) {
        return null;
      }
      throw e.kind() == Unready.Kind.ABSENT
          ? new Unready(
              Unready.Kind.CUT_SHORT,
              e.text() + "; once the extension is accepted, every turn needs this file")
          : e;
    }
  }
}
