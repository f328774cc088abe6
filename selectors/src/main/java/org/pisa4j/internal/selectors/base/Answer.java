package org.pisa4j.internal.selectors.base;

import java.util.ArrayList;
import java.util.List;

/** A method's decision in one turn. It names parents, or points, or both. No list is copied. */
public final class Answer {
  final List<Member> result;
  final List<List<Member>> kept = new ArrayList<>();
  List<Member> parents = List.of();
  List<double[]> points = List.of();
  int limit;

  private Answer(List<Member> result) {
    this.result = result;
  }

  /**
   * Starts an answer from the method's result: feasible, distinct and mutually non-dominated, and
   * outside {@code preset=paper} no more than {@link RunContext#size}. It is empty while nothing is
   * feasible.
   */
  public static Answer of(List<Member> result) {
    return new Answer(result);
  }

  /**
   * Keeps more members alive for the variator, beside the result and the parents. Lists may
   * overlap. A member that is left out can never be a parent or in the result again, though its
   * genes stay readable. Beside a plain variator keep only what {@link Survival#aroundArchive}
   * allows.
   */
  public Answer keep(List<Member> members) {
    kept.add(members);
    return this;
  }

  /** Has the variator breed exactly mu parents, which pair up in order. */
  public Answer parents(List<Member> chosen) {
    parents = chosen;
    return this;
  }

  /** Asks for decision vectors to be evaluated; they come back after the offspring, in order. */
  public Answer points(List<double[]> asked) {
    points = asked;
    return this;
  }

  /** Has the variator make at most this many individuals, offspring first. */
  public Answer limit(int most) {
    limit = most;
    return this;
  }
}
