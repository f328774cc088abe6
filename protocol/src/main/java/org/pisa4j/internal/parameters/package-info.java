/** The syntax of parameter values and files. */
@NullMarked
package org.pisa4j.internal.parameters;

import org.jspecify.annotations.NullMarked;
