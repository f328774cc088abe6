/** NSGA-III (Deb and Jain 2014). */
@NullMarked
package org.pisa4j.internal.selectors.nsga3;

import org.jspecify.annotations.NullMarked;
