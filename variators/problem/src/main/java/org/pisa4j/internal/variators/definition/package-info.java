/** What makes a problem the same problem: its facts as lines, and its model. */
@NullMarked
package org.pisa4j.internal.variators.definition;

import org.jspecify.annotations.NullMarked;
