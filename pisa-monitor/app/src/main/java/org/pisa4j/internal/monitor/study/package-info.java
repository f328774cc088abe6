/** Studies: problems by selectors by runs, from one file. */
@NullMarked
package org.pisa4j.internal.monitor.study;

import org.jspecify.annotations.NullMarked;
