/** MOEA/D (Zhang and Li 2007; Li and Zhang 2009). */
@NullMarked
package org.pisa4j.internal.selectors.moead;

import org.jspecify.annotations.NullMarked;
