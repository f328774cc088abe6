/** Whether a run may go on, and as which leg. Nothing here reads or writes a file. */
@NullMarked
package org.pisa4j.internal.variators.legs;

import org.jspecify.annotations.NullMarked;
