/** Geometry of objective vectors: sorting, crowding, scaling and neighbours. All are minimised. */
@NullMarked
package org.pisa4j.internal.pareto;

import org.jspecify.annotations.NullMarked;
