/** The commands that measure result files from anywhere. */
@NullMarked
package org.pisa4j.internal.monitor.cli.assess;

import org.jspecify.annotations.NullMarked;
