/** Quality indicators for sets of objective vectors. Start at {@link Indicators}. */
@NullMarked
package org.pisa4j.indicator;

import org.jspecify.annotations.NullMarked;
