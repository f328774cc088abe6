/** The genes that stand for a design, and the constraints on variables alone. */
@NullMarked
package org.pisa4j.internal.variators.space;

import org.jspecify.annotations.NullMarked;
