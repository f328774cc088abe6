/** Formulas and placeholders: what a problem file works out from names. */
@NullMarked
package org.pisa4j.internal.variators.formulas;

import org.jspecify.annotations.NullMarked;
