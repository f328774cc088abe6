/** SPEA2 (Zitzler, Laumanns and Thiele 2001). */
@NullMarked
package org.pisa4j.internal.selectors.spea2;

import org.jspecify.annotations.NullMarked;
