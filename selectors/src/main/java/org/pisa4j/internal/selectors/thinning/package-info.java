/** What the default forms of the sphere, box and weight-vector selectors share. */
@NullMarked
package org.pisa4j.internal.selectors.thinning;

import org.jspecify.annotations.NullMarked;
