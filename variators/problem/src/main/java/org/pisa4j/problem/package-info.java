/** What is optimised. This package is public API; nothing under {@code org.pisa4j.internal} is. */
@NullMarked
package org.pisa4j.problem;

import org.jspecify.annotations.NullMarked;
