/** The command line. */
@NullMarked
package org.pisa4j.internal.monitor.cli;

import org.jspecify.annotations.NullMarked;
