/** How a run goes on from its journal. */
@NullMarked
package org.pisa4j.internal.variators.legs;

import org.jspecify.annotations.NullMarked;
