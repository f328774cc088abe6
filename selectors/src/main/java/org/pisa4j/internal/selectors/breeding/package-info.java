/** How the four methods' default forms breed their archives. */
@NullMarked
package org.pisa4j.internal.selectors.breeding;

import org.jspecify.annotations.NullMarked;
