/** A run's folder, and the JSON files that runs and studies keep. */
@NullMarked
package org.pisa4j.internal.monitor.store;

import org.jspecify.annotations.NullMarked;
