/**
 * The quality indicators, and the references that they measure against. Points are finite,
 * minimised, of one length, and taken as given: nothing is scaled or filtered. A set is not empty
 * unless its method says so.
 */
@NullMarked
package org.pisa4j.internal.assess.indicators;

import org.jspecify.annotations.NullMarked;
