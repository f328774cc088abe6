/** A run's result: what is kept, how it stands to the journal, and its files. */
@NullMarked
package org.pisa4j.internal.variators.results;

import org.jspecify.annotations.NullMarked;
