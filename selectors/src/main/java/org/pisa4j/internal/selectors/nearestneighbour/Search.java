package org.pisa4j.internal.selectors.nearestneighbour;

import java.util.List;
import org.pisa4j.internal.selectors.base.Answer;
import org.pisa4j.internal.selectors.base.Member;

/** A way to feed the archive. Which one runs depends on the preset and on the variator. */
interface Search {
  Answer answer(List<Member> newcomers);
}
