/** The loop between a variator and a selector, and the classic PISA monitor. */
@NullMarked
package org.pisa4j.internal.monitor.relay;

import org.jspecify.annotations.NullMarked;
