/** Evaluation on Apache Spark. No other module depends on this one. */
@NullMarked
package org.pisa4j.internal.spark;

import org.jspecify.annotations.NullMarked;
