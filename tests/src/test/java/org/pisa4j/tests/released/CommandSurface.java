package org.pisa4j.tests.released;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.pisa4j.tests.support.ThisJvm;

/** Lists commands, flags and keys as a user finds them: from {@code --help} and {@code list}. */
final class CommandSurface {
  private static final Pattern ROW = Pattern.compile("(?m)^  ([a-z][\\w-]*)  ");
  private static final Pattern SYNOPSIS = Pattern.compile("Usage: (.*(?:\n .*)*)");
  private static final Pattern FLAG = Pattern.compile("\\[?(--?[\\w-]+)(\\[?=)?.*");
  private static final Pattern KEY = Pattern.compile("(?m)^  (\\S+): .*\n {6}(.*?); default ");

  private CommandSurface() {}

  static Listing ofProduct() {
    Listing listing = new Listing();
    String help = ThisJvm.run(List.of("--help"));
    addUsage(listing, help);
    for (String command : rows(help.substring(help.indexOf("Commands:")).split("\n\n", -1)[0])) {
      addUsage(listing, ThisJvm.run(List.of(command, "--help")));
    }
    List<String> names = new ArrayList<>(rows(ThisJvm.run(List.of("list"))));
    names.addAll(List.of("variator", "monitor"));
    for (String name : names) {
      addKeys(listing, name, ThisJvm.run(List.of("list", name)));
    }
    String file = Listing.RELEASES.resolve("every-key/problem.toml").toString();
    addKeys(listing, "file", ThisJvm.run(List.of("list", file)));
    return listing;
  }

  /** Reads a synopsis such as {@code pisa4j solve [--plain] --out=DIR [--set=K=V]... [FILE]}. */
  static void addUsage(Listing listing, String help) {
    String synopsis = SYNOPSIS.matcher(help).results().findFirst().orElseThrow().group(1);
    String command = synopsis.replaceAll("(?s)^(pisa4j(?: [a-z-]+)?) .*", "$1");
    listing.offers(command, "is a command");
    int position = 0;
    // A line may be wrapped after the comma of a list.
    for (String word :
        synopsis.substring(command.length()).replaceAll(",\n +", ",").strip().split("\\s+", -1)) {
      var flag = FLAG.matcher(word);
      String name = flag.matches() ? flag.group(1) : "parameter " + ++position;
      if (!flag.matches()) {
        listing.offers(command, "takes " + name);
      } else if (flag.group(2) == null) {
        listing.offers(command, name + " takes no value");
      } else {
        listing.offers(command, name + " takes a value");
        if (flag.group(2).startsWith("[")) {
          listing.offers(command, name + " takes no value");
        }
      }
      if (word.endsWith("...") || (!flag.matches() && word.endsWith("...]"))) {
        listing.offers(command, name + " repeats");
      }
      if (!word.startsWith("[")) {
        listing.demands(command, name);
      }
    }
  }

  /** Reads {@code list NAME}. Defaults are left out, since they may improve. */
  static void addKeys(Listing listing, String name, String text) {
    // One name may be both a selector and a problem.
    for (String part : text.split("\n\n", -1)) {
      String kind =
          part.startsWith("Selector ")
              ? "selector "
              : part.startsWith("Problem ") ? "problem " : "keys of ";
      String subject = kind + name;
      listing.offers(subject, "is listed");
      for (MatchResult key : KEY.matcher(part).results().toList()) {
        String values = key.group(2);
        List<String> taken =
            values.startsWith("one of ")
                ? List.of(values.substring("one of ".length()).split(", "))
                : List.of(values);
        taken.forEach(value -> listing.offers(subject, key.group(1) + " takes " + value));
      }
    }
  }

  private static List<String> rows(String text) {
    return ROW.matcher(text).results().map(row -> row.group(1)).toList();
  }
}
