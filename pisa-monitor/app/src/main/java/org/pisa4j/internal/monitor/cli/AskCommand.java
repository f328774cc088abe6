package org.pisa4j.internal.monitor.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pisa4j.internal.monitor.solve.AskAndTell;
import org.pisa4j.internal.monitor.solve.RunRequest;
import org.pisa4j.internal.text.Limits;
import org.pisa4j.protocol.BadInputException;
import org.pisa4j.protocol.Parameter;
import org.pisa4j.protocol.Settings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "ask",
    description = "Print new designs as CSV, to be evaluated elsewhere and handed back by 'tell'.",
    sortOptions = false,
    footer = {
      "",
      "Example:",
      "  pisa4j ask --problem lab.toml --out lab --evaluations 60 --count 6 > next.csv"
    })
final class AskCommand implements Runnable {
  private static final Parameter<Integer> COUNT =
      Parameter.integer("count", 1, Limits.INDIVIDUALS, "").orElse(1);

  private static final Parameter<Long> NUMBER = Parameter.count("withdraw", 1, Long.MAX_VALUE, "");

  @Mixin private ProblemOptions problem = new ProblemOptions();

  @Mixin private FolderOptions folder = new FolderOptions();

  @Option(names = "--count", paramLabel = "N", description = "How many designs (default: 1).")
  private @Nullable String count;

  @Option(
      names = "--pending",
      description = "Print the designs that are still out, and no new ones.")
  private boolean pending;

  @Option(names = "--numbers", description = "End each row with its design's number.")
  private boolean numbers;

  @Option(
      names = "--withdraw",
      paramLabel = "N",
      description =
          "Give up the pending design with this number. Without --count, print those that are left.")
  private List<String> withdrawn = new ArrayList<>();

  @Mixin private SearchOptions search = new SearchOptions();

  @Override
  public void run() {
    if (pending && count != null) {
      throw new BadInputException("give --count or --pending, not both");
    }
    int wanted = ProblemOptions.with(Settings.NONE, COUNT, "--count", count).get(COUNT);
    List<Long> given =
        withdrawn.stream()
            .flatMap(list -> Stream.of(list.split(",", -1)))
            .map(word -> Settings.NONE.with(NUMBER.key(), word, "--withdraw").get(NUMBER))
            .toList();
    boolean lists = pending || (count == null && !given.isEmpty());
    RunRequest request =
        folder.request(problem.problem, search.selector, search.addTo(problem.settings()));
    System.out.print(
        new AskAndTell(request)
            .ask(lists ? OptionalInt.empty() : OptionalInt.of(wanted), numbers, given));
  }
}
