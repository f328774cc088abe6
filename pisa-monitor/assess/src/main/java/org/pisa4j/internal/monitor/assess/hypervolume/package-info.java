/** The hypervolume, exact and estimated. */
@NullMarked
package org.pisa4j.internal.monitor.assess.hypervolume;

import org.jspecify.annotations.NullMarked;
