/** GDE3 (Kukkonen and Lampinen 2005). */
@NullMarked
package org.pisa4j.internal.selectors.gde3;

import org.jspecify.annotations.NullMarked;
