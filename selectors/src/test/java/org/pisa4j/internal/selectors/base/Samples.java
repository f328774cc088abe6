package org.pisa4j.internal.selectors.base;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.pisa4j.protocol.Config;
import org.pisa4j.protocol.Individual;
import org.pisa4j.protocol.Newcomers;
import org.pisa4j.protocol.Offer;
import org.pisa4j.protocol.Settings;

/** Members for tests. */
public final class Samples {
  private static final AtomicInteger BIRTHS = new AtomicInteger();

  private Samples() {}

  public static Member member(double... objectives) {
    return withGenes(new double[0], objectives);
  }

  public static Member withGenes(double[] genes, double... objectives) {
    int birth = BIRTHS.incrementAndGet();
    return new Member(new Individual(birth, objectives, 0, genes), birth);
  }

  /** Near a plane, and on a grid so that ties are common. */
  public static List<Member> nearPlane(Random random, int count, int dim) {
    List<Member> members = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double[] point = random.ints(dim, 0, 16).asDoubleStream().toArray();
      point[0] = 16 * dim - Arrays.stream(point).skip(1).sum() + random.nextInt(4);
      members.add(member(point));
    }
    return members;
  }

  /** A run that has been offered so many variables from 0 to 1. */
  public static RunContext unitRun(int variables, int dim, long seed) {
    RunContext run =
        new RunContext(new Config(4, 4, 4, dim), Settings.of(Map.of("seed", "" + seed)), true);
    double[] upper = new double[variables];
    Arrays.fill(upper, 1);
    run.admit(
        new Newcomers(
            List.of(new Individual(0, new double[dim])),
            new Offer(100, 1, new double[variables], upper)));
    return run;
  }

  public static List<Member> parents(Answer answer) {
    return answer.parents;
  }

  /** A trace file's columns by name. */
  public static Map<String, double[]> trace(Path file) throws IOException {
    List<String[]> rows = Files.readAllLines(file).stream().map(line -> line.split(",")).toList();
    Map<String, double[]> columns = new HashMap<>();
    for (int i = 0; i < rows.get(0).length; i++) {
      int column = i;
      columns.put(
          rows.get(0)[i],
          rows.stream().skip(1).mapToDouble(row -> Double.parseDouble(row[column])).toArray());
    }
    return columns;
  }

  /** Makes some members those that came back for some points. */
  public static void answer(List<double[]> points, List<Member> members) {
    AskedPoints asked = new AskedPoints();
    asked.note(points, 0);
    asked.assign(members, null);
  }
}
