/** WASF-GA and its variants 1A to 4B (Ferrández et al.). */
@NullMarked
package org.pisa4j.internal.selectors.wasfga;

import org.jspecify.annotations.NullMarked;
