/** The epsilon-box archive and ev-MOGA (Herrero et al.). */
@NullMarked
package org.pisa4j.internal.selectors.epsilonbox;

import org.jspecify.annotations.NullMarked;
