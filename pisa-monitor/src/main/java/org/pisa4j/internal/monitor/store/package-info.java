/** The JSON files that record runs and studies. */
@NullMarked
package org.pisa4j.internal.monitor.store;

import org.jspecify.annotations.NullMarked;
