/**
 * Rank tests and their kin. Values may be infinite, but not NaN.
 *
 * <p>Commons Math 3.6.1 gives the ranks and the distributions. Its own two rank tests are not used:
 * Mann-Whitney ignores ties in the variance, and signed-rank also keeps zero differences.
 */
@NullMarked
package org.pisa4j.internal.assess.statistics;

import org.jspecify.annotations.NullMarked;
