/** Starts the two sides of a run, in this JVM or as processes. */
@NullMarked
package org.pisa4j.internal.monitor.launch;

import org.jspecify.annotations.NullMarked;
