/** Problem files: a user's own program as a problem. */
@NullMarked
package org.pisa4j.internal.variators.external;

import org.jspecify.annotations.NullMarked;
