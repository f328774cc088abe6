/** Keeps proposed designs on equality constraints, which no random step would meet. */
@NullMarked
package org.pisa4j.internal.selectors.equality;

import org.jspecify.annotations.NullMarked;
