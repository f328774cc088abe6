/** The file that keeps every evaluation of a run, so that the run can be replayed. */
@NullMarked
package org.pisa4j.internal.variators.journal;

import org.jspecify.annotations.NullMarked;
