/** Solves a problem from Java code. */
@NullMarked
package org.pisa4j.solve;

import org.jspecify.annotations.NullMarked;
