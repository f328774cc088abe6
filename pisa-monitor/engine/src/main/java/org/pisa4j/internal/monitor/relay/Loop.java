package org.pisa4j.internal.monitor.relay;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.details.Details;
import org.pisa4j.internal.details.Restartable;
import org.pisa4j.internal.text.Notices;
import org.pisa4j.internal.wire.SelectorBreak;
import org.pisa4j.protocol.BadInputException;
import org.pisa4j.protocol.Config;
import org.pisa4j.protocol.Individual;
import org.pisa4j.protocol.Newcomers;
import org.pisa4j.protocol.Offer;
import org.pisa4j.protocol.Request;
import org.pisa4j.protocol.RunException;
import org.pisa4j.protocol.Selection;
import org.pisa4j.protocol.Selector;
import org.pisa4j.protocol.Variator;

/**
 * One run between any variator and any selector. Each side is spoken to in the best form that it
 * knows.
 *
 * @param plain hides the extension from the selector
 * @param variatorCounts whether the variator's count of evaluations holds, rather than the number
 *     of its individuals: ours hands in those that its journal knows at no cost
 */
public record Loop(Config config, long budget, boolean plain, boolean variatorCounts) {
  public Loop(Config config, long budget, boolean plain) {
    this(config, budget, plain, false);
  }

  /** Hears of each turn once it is selected. */
  public interface Observer {
    /** The newcomers bear their violations wherever the variator sends those. */
    void selected(long used, List<Individual> newcomers, Selection selection);
  }

  /** Returns the evaluations spent. Neither side is closed. */
  public long run(Variator variator, Selector selector, Observer observer) {
    Newcomers newcomers = variator.initialize();
    requireBudget(newcomers.offer());
    boolean extended = !plain && newcomers.offer() != null;
    boolean opening = true;
    long used = 0;
    while (true) {
      Offer offer = newcomers.offer();
      used = variatorCounts && offer != null ? offer.used() : used + newcomers.individuals().size();
      SelectorBreak broken = null;
      Selection selection;
      try {
        selection = selector.select(forSelector(newcomers, extended, used));
      } catch (SelectorBreak e) {
        broken = e;
        selection = e.kept(config.mu());
      }
      if (extended && !opening && selection.request() == null) {
        throw new RunException(
            "the selector accepted the extension, and then left out its request");
      }
      opening = false;
      extended &= selection.request() != null;
      selection = forVariator(selection, offer != null, extended, budget - used);
      observer.selected(used, newcomers.individuals(), selection);
      boolean ended = broken != null && broken.ended();
      if (ended) {
        Notices.warn("the selector ended its search before the budget was spent");
      }
      int needed = broken != null ? config.alpha() : extended ? 1 : config.lambda();
      if (ended || budget - used < needed) {
        variator.finish(selection);
        return used;
      }
      Optional<Newcomers> next = broken == null ? variator.vary(selection) : restart(variator);
      if (next.isEmpty()) {
        throw new RunException(
            "the variator stopped after " + used + " of " + budget + " evaluations; " + remedy());
      }
      newcomers = next.get();
    }
  }

  private static Optional<Newcomers> restart(Variator variator) {
    if (variator instanceof Restartable restartable) {
      return restartable.restart();
    }
    throw new RunException(
        "the selector asks for a new first population, which the variator cannot make");
  }

  private void requireBudget(@Nullable Offer offer) {
    if (offer != null && offer.budget() < budget) {
      throw new BadInputException(
          "the variator would stop after "
              + offer.budget()
              + " of "
              + budget
              + " evaluations; "
              + remedy());
    }
  }

  private String remedy() {
    return "its 'maxgen' must be at least "
        + (1 + (budget - config.alpha() + config.lambda() - 1) / config.lambda());
  }

  private Newcomers forSelector(Newcomers newcomers, boolean extended, long used) {
    Offer offer = newcomers.offer();
    if (offer == null) {
      return newcomers;
    }
    if (extended) {
      Offer own = new Offer(Math.max(budget, used), used, offer.lower(), offer.upper());
      return new Newcomers(newcomers.individuals(), Details.attach(own, Details.of(offer)));
    }
    List<Individual> bare = new ArrayList<>();
    for (Individual individual : newcomers.individuals()) {
      bare.add(new Individual(individual.id(), individual.objectives()));
    }
    return new Newcomers(bare);
  }

  private Selection forVariator(Selection selection, boolean offered, boolean extended, long room) {
    Request request = selection.request();
    if (request == null || !extended) {
      // Answering for a plain selector keeps the violations coming.
      int[] archive = selection.archive();
      return new Selection(
          selection.parents(), archive, offered ? new Request(false, 0, archive, List.of()) : null);
    }
    if (room >= config.lambda() + (long) request.pointCount()
        || (request.limit() > 0 && request.limit() <= room)) {
      return selection;
    }
    return new Selection(
        selection.parents(),
        selection.archive(),
        new Request(request.genes(), (int) Math.max(0, room), request.result(), request.points()));
  }
}
