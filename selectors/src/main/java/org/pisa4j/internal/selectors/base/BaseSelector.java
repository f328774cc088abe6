package org.pisa4j.internal.selectors.base;

import java.util.Arrays;
import java.util.List;
import org.pisa4j.internal.details.Details;
import org.pisa4j.protocol.Newcomers;
import org.pisa4j.protocol.Request;
import org.pisa4j.protocol.Selection;
import org.pisa4j.protocol.Selector;

/** Turns newcomers into members, and a method's {@link Answer} into a selection. */
public abstract class BaseSelector implements Selector {
  protected final RunContext run;
  private final AskedPoints asked = new AskedPoints();
  private long gathering;

  protected BaseSelector(RunContext run) {
    this.run = run;
  }

  /**
   * One turn of the method.
   *
   * @param newcomers the first population, or the offspring and then the asked points. The last
   *     turn of an extended run may hold fewer than were asked for.
   */
  protected abstract Answer answer(List<Member> newcomers);

  @Override
  public final Selection select(Newcomers newcomers) {
    List<Member> members = run.admit(newcomers);
    asked.assign(members, Details.of(newcomers.offer()));
    Answer answer = answer(members);
    asked.note(answer.points, answer.parents.isEmpty() ? 0 : run.config().lambda());
    int[] archive = archive(answer);
    if (archive.length == 0) {
      // PISA has no empty arc.
      archive = new int[] {members.get(0).id()};
    }
    Request request =
        run.isExtended()
            ? new Request(run.hasGenes(), answer.limit, ids(answer.result), answer.points)
            : null;
    return new Selection(ids(answer.parents), archive, request);
  }

  private int[] archive(Answer answer) {
    gathering++;
    int most = answer.result.size() + answer.parents.size();
    for (List<Member> kept : answer.kept) {
      most += kept.size();
    }
    int[] ids = new int[most];
    int count = gather(answer.result, ids, 0);
    for (List<Member> kept : answer.kept) {
      count = gather(kept, ids, count);
    }
    return Arrays.copyOf(ids, gather(answer.parents, ids, count));
  }

  private int gather(List<Member> members, int[] ids, int from) {
    int count = from;
    for (Member member : members) {
      if (member.gathered != gathering) {
        member.gathered = gathering;
        ids[count++] = member.id();
      }
    }
    return count;
  }

  private static int[] ids(List<Member> members) {
    int[] ids = new int[members.size()];
    for (int i = 0; i < ids.length; i++) {
      ids[i] = members.get(i).id();
    }
    return ids;
  }

  @Override
  public void close() {
    run.trace().close();
  }
}
