/** Turns batches of designs into outcomes. */
@NullMarked
package org.pisa4j.internal.variators.evaluation;

import org.jspecify.annotations.NullMarked;
