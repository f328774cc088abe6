/** What our variator offers to selectors beyond version 1 of the extension. */
@NullMarked
package org.pisa4j.internal.details;

import org.jspecify.annotations.NullMarked;
