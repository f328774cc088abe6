/** Sphere control and SCMGA (Carrano et al. 2015). */
@NullMarked
package org.pisa4j.internal.selectors.sphere;

import org.jspecify.annotations.NullMarked;
