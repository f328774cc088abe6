/** One run into a folder of its own, which the same command resumes. */
@NullMarked
package org.pisa4j.internal.monitor.solve;

import org.jspecify.annotations.NullMarked;
