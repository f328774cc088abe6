/** PISA's files and states: serves a selector or variator over them, or stands in for one. */
@NullMarked
package org.pisa4j.internal.wire;

import org.jspecify.annotations.NullMarked;
