package org.pisa4j.internal.variators.run;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.pisa4j.internal.io.AtomicFiles;
import org.pisa4j.internal.text.Numbers;
import org.pisa4j.internal.variators.space.SearchSpace;
import org.pisa4j.problem.Problem;
import org.pisa4j.problem.Variable;

/** The result as PISA's stock variator writes it. */
final class StockOutput {
  private StockOutput() {}

  /** In order of id: the id, the wire values, and the genes scaled to 0..1. */
  static void write(Path file, Problem problem, List<Design> result) {
    StringBuilder text = new StringBuilder();
    SearchSpace space = SearchSpace.of(problem);
    for (Design design :
        result.stream()
            .filter(one -> one.scored().violation() == 0)
            .sorted(Comparator.comparingInt(Design::id))
            .toList()) {
      text.append(design.id()).append(' ');
      for (double value : design.wire(problem.objectives())) {
        text.append(Numbers.exact(value)).append(' ');
      }
      double[] genes = space.genes(design.scored().design());
      for (int v = 0; v < genes.length; v++) {
        Variable variable = space.genes().get(v);
        double range = variable.upper() - variable.lower();
        text.append(Numbers.exact(range > 0 ? (genes[v] - variable.lower()) / range : 0))
            .append(' ');
      }
      text.append('\n');
    }
    AtomicFiles.write(file, text);
  }
}
