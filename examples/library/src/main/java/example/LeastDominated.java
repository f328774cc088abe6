package example;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.pisa4j.protocol.Config;
import org.pisa4j.protocol.Dominance;
import org.pisa4j.protocol.Individual;
import org.pisa4j.protocol.Parameter;
import org.pisa4j.protocol.Selection;
import org.pisa4j.protocol.Selector;
import org.pisa4j.protocol.SelectorProvider;
import org.pisa4j.protocol.Settings;

/** A plain selector that keeps the individuals which fewest others dominate. */
public final class LeastDominated implements SelectorProvider {
  private static final Parameter<Double> BREEDERS =
      Parameter.positive("breeders", 1, "share of the archive that breeds").orElse(0.5);

  @Override
  public String name() {
    return "least-dominated";
  }

  @Override
  public String description() {
    return "keeps the individuals that fewest others dominate";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(BREEDERS);
  }

  @Override
  public Selector create(Config config, Settings settings) {
    int size = settings.find(SIZE).orElse(config.alpha());
    Random random = new Random(settings.get(SEED));
    List<Individual> archive = new ArrayList<>();
    return newcomers -> {
      archive.addAll(0, newcomers.individuals());
      List<Individual> all = List.copyOf(archive);
      archive.sort(Comparator.comparingLong(individual -> dominators(individual, all)));
      archive.subList(Math.min(size, archive.size()), archive.size()).clear();
      int[] ids = archive.stream().mapToInt(Individual::id).toArray();
      int breeders = (int) Math.ceil(settings.get(BREEDERS) * ids.length);
      return new Selection(random.ints(config.mu(), 0, breeders).map(i -> ids[i]).toArray(), ids);
    };
  }

  private static long dominators(Individual individual, List<Individual> all) {
    double[] objectives = individual.objectives();
    return all.stream().filter(one -> Dominance.dominates(one.objectives(), objectives)).count();
  }
}
