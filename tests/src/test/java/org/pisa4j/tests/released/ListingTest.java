package org.pisa4j.tests.released;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The guards fail on a change that breaks users, and pass one that does not. */
class ListingTest {
  private static final String USAGE = "[--plain] --out=DIR [--seed=K] [--set=K=V]... FILE";

  public interface Released {
    int LIMIT = 1;

    List<String> names();
  }

  public interface Grown extends Released {
    default void more() {}
  }

  public interface Demanding extends Released {
    void more();
  }

  public interface OtherConstant {
    int LIMIT = 2;

    List<String> names();
  }

  public interface OtherElements {
    int LIMIT = 1;

    List<Object> names();
  }

  public interface Unchecked extends Released {
    @Override
    List<String> names() throws IllegalStateException;
  }

  public static class Open {
    public void run() {}
  }

  public static class Running extends Open implements Runnable {}

  public static final class Closed {
    public void run() {}
  }

  public static class Checked {
    public void run() throws IOException {}
  }

  public record Pair(int left, int right) {}

  public record Swapped(int right, int left) {}

  public enum One {
    FIRST
  }

  public enum Two {
    FIRST,
    SECOND
  }

  static Stream<Arguments> breakingChanges() {
    return Stream.of(
        Arguments.of(Released.class, Demanding.class, "new: T: demands more()"),
        Arguments.of(Released.class, OtherConstant.class, "LIMIT = 1"),
        Arguments.of(Released.class, OtherElements.class, "List<java.lang.String> names()"),
        Arguments.of(Grown.class, Demanding.class, "new: T: demands more()"),
        Arguments.of(Running.class, Open.class, "is a java.lang.Runnable"),
        Arguments.of(Open.class, Closed.class, "can be extended"),
        Arguments.of(Open.class, Checked.class, "public void run()"),
        Arguments.of(Pair.class, Swapped.class, "components int left, int right"),
        Arguments.of(Two.class, One.class, "constant SECOND"));
  }

  @ParameterizedTest
  @MethodSource("breakingChanges")
  void changedTypeIsNamed(Class<?> before, Class<?> after, String breach) {
    assertThat(breaches(before, after)).anyMatch(line -> line.contains(breach));
  }

  @Test
  void additionsAndNewFreedomsPass() {
    assertThat(breaches(Released.class, Grown.class)).isEmpty();
    assertThat(breaches(Released.class, Unchecked.class)).isEmpty();
    assertThat(breaches(Demanding.class, Grown.class)).isEmpty();
    assertThat(breaches(Closed.class, Open.class)).isEmpty();
    assertThat(JavaSurface.of(Demanding.class, "New").breaches(new Listing())).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "[--plain],[--simple],--plain takes no value",
    "[--plain],[--plain=HOW],--plain takes no value",
    "[--seed=K],--seed=K,demands --seed",
    "]...,],--set repeats",
    "FILE,FILE OTHER,demands parameter 2",
    "FILE,'',takes parameter 1"
  })
  void changedCommandIsNamed(String before, String after, String breach) {
    assertThat(usage(USAGE.replace(before, after)).breaches(usage(USAGE)))
        .singleElement()
        .asString()
        .endsWith(breach);
  }

  @Test
  void optionalAdditionsToACommandPass() {
    Listing grown = usage("[--new=N] " + USAGE.replace("--out=DIR", "[--out=DIR]") + " [MORE]");
    assertThat(grown.breaches(usage(USAGE))).isEmpty();
  }

  @Test
  void keyMayGainAChoiceOrAnotherDefaultButLoseNothing() {
    Listing released = key("mode", "one of a, b; default a");
    assertThat(key("mode", "one of a, b, c; default c").breaches(released)).isEmpty();
    assertThat(key("mode", "one of a, c; default a").breaches(released))
        .containsExactly("gone or changed: selector s: mode takes b");
    assertThat(key("kind", "one of a, b; default a").breaches(released)).hasSize(2);
  }

  private static List<String> breaches(Class<?> before, Class<?> after) {
    return JavaSurface.of(after, "T").breaches(JavaSurface.of(before, "T"));
  }

  private static Listing usage(String words) {
    Listing listing = new Listing();
    CommandSurface.addUsage(listing, "Usage: pisa4j solve " + words + "\nSolves.\n");
    return listing;
  }

  private static Listing key(String name, String values) {
    Listing listing = new Listing();
    CommandSurface.addKeys(
        listing, "s", "Selector s: one\n  " + name + ": how\n      " + values + "\n");
    return listing;
  }
}
