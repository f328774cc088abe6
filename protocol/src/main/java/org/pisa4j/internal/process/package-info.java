/** Child processes that never outlive their owner. */
@NullMarked
package org.pisa4j.internal.process;

import org.jspecify.annotations.NullMarked;
