/** The exact hypervolume, which an indicator and a selector both need. */
@NullMarked
package org.pisa4j.internal.hypervolume;

import org.jspecify.annotations.NullMarked;
