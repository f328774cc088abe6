/** What became of a design, and the headings under which tables show it. */
@NullMarked
package org.pisa4j.internal.variators.values;

import org.jspecify.annotations.NullMarked;
