/** What a run knows: its designs, their calls, its counts, and the tables that show them. */
@NullMarked
package org.pisa4j.internal.variators.history;

import org.jspecify.annotations.NullMarked;
