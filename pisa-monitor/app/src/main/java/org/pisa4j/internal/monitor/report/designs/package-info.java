/** A run's designs, as its tables hold them. */
@NullMarked
package org.pisa4j.internal.monitor.report.designs;

import org.jspecify.annotations.NullMarked;
