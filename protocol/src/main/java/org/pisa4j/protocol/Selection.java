package org.pisa4j.protocol;

import org.jspecify.annotations.Nullable;

/** A selector's turn: {@code sel} and {@code arc}, with {@code ask} if there is one. Immutable. */
public final class Selection {
  private final int[] parents;
  private final int[] archive;
  private final @Nullable Request request;

  /** A turn of plain PISA. */
  public Selection(int[] parents, int[] archive) {
    this(parents, archive, null);
  }

  /**
   * The arrays are copied.
   *
   * @param parents mu ids from the archive, repeats allowed; or none, beside a request for points
   * @param archive one or more distinct ids; the variator forgets all others for good
   * @param request null in plain PISA, and always where the newcomers came without an offer
   */
  public Selection(int[] parents, int[] archive, @Nullable Request request) {
    this.parents = parents.clone();
    this.archive = archive.clone();
    this.request = request;
  }

  /** A copy of the ids to breed, which pair up in order. */
  public int[] parents() {
    return parents.clone();
  }

  /** A copy of the ids to keep. */
  public int[] archive() {
    return archive.clone();
  }

  /** The answer to the variator's offer, or null in plain PISA. */
  public @Nullable Request request() {
    return request;
  }

  /** A copy of the ids that make up the result: the request's, or else the whole archive. */
  public int[] result() {
    return request == null ? archive() : request.result();
  }
}
