/** Models of the objectives and constraints, which propose designs for the default presets. */
@NullMarked
package org.pisa4j.internal.selectors.surrogate;

import org.jspecify.annotations.NullMarked;
