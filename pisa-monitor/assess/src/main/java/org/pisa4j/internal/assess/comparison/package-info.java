/**
 * Turns the runs of several selectors into an {@link Assessment}. Every point here is as in {@code
 * front.txt}: maximised objectives negated, with no offset. Arrays are shared and never changed.
 */
@NullMarked
package org.pisa4j.internal.assess.comparison;

import org.jspecify.annotations.NullMarked;
