/** What all selectors share: members, the turn, mating, NSGA-II's survival, presets and traces. */
@NullMarked
package org.pisa4j.internal.selectors.base;

import org.jspecify.annotations.NullMarked;
