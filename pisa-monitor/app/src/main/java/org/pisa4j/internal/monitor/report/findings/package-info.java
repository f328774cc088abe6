/** What a run's designs say: progress, limits, failures and effects. */
@NullMarked
package org.pisa4j.internal.monitor.report.findings;

import org.jspecify.annotations.NullMarked;
