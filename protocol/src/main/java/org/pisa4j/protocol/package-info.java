/**
 * What selectors and variators exchange. This package is public API; nothing under {@code
 * org.pisa4j.internal} is.
 *
 * <p>A run is one loop: a {@link org.pisa4j.protocol.Variator} makes {@link
 * org.pisa4j.protocol.Newcomers}, a {@link org.pisa4j.protocol.Selector} answers with a {@link
 * org.pisa4j.protocol.Selection}. Neither knows whether the other is in the same JVM.
 */
@NullMarked
package org.pisa4j.protocol;

import org.jspecify.annotations.NullMarked;
