/** The standard test problems. All objectives are minimised. */
@NullMarked
package org.pisa4j.internal.variators.benchmarks;

import org.jspecify.annotations.NullMarked;
