/** Reads numbers from what a solver printed or wrote, however long that is. */
@NullMarked
package org.pisa4j.internal.variators.listings;

import org.jspecify.annotations.NullMarked;
