/** SBX, polynomial mutation and first samples, under the keys of PISA's stock variator. */
@NullMarked
package org.pisa4j.internal.variators.variation;

import org.jspecify.annotations.NullMarked;
