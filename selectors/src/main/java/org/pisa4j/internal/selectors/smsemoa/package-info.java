/** SMS-EMOA (Beume, Naujoks and Emmerich 2007). */
@NullMarked
package org.pisa4j.internal.selectors.smsemoa;

import org.jspecify.annotations.NullMarked;
