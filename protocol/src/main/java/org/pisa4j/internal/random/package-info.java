/** Random numbers that are the same on every machine. */
@NullMarked
package org.pisa4j.internal.random;

import org.jspecify.annotations.NullMarked;
