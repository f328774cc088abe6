/**
 * The indicators besides the hypervolume. Points are finite, minimised, of one length, and taken as
 * given: nothing is scaled or filtered. A set is not empty unless its method says so.
 */
@NullMarked
package org.pisa4j.internal.monitor.assess.measures;

import org.jspecify.annotations.NullMarked;
