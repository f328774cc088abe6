/** The nearest-neighbour archive, its published host micro-ARMOGA, and the default method. */
@NullMarked
package org.pisa4j.internal.selectors.nearestneighbour;

import org.jspecify.annotations.NullMarked;
