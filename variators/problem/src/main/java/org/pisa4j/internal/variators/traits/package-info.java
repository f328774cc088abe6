/** What a problem may offer beyond {@code Problem}. */
@NullMarked
package org.pisa4j.internal.variators.traits;

import org.jspecify.annotations.NullMarked;
