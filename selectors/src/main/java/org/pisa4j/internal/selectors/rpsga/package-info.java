/** A reconstruction of RPSGA (Gaspar-Cunha and Covas 2004). */
@NullMarked
package org.pisa4j.internal.selectors.rpsga;

import org.jspecify.annotations.NullMarked;
