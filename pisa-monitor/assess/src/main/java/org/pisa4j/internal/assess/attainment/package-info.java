/** Empirical attainment. A run attains a vector if one of its points is nowhere larger. */
@NullMarked
package org.pisa4j.internal.assess.attainment;

import org.jspecify.annotations.NullMarked;
