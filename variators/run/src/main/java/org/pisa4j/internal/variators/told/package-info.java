/** Results that were made elsewhere, and the designs that they stand for. */
@NullMarked
package org.pisa4j.internal.variators.told;

import org.jspecify.annotations.NullMarked;
