/**
 * Self-contained HTML pages. Java writes the data; the scripts among this package's resources draw
 * it.
 */
@NullMarked
package org.pisa4j.internal.monitor.report;

import org.jspecify.annotations.NullMarked;
