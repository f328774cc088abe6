/** NSGA-II (Deb et al. 2002). */
@NullMarked
package org.pisa4j.internal.selectors.nsga2;

import org.jspecify.annotations.NullMarked;
