/** Plans a run from a user's settings, and stages it in this JVM or in processes of its own. */
@NullMarked
package org.pisa4j.internal.monitor.stage;

import org.jspecify.annotations.NullMarked;
