/** The variator itself: its keys, its living designs and its result files. */
@NullMarked
package org.pisa4j.internal.variators.run;

import org.jspecify.annotations.NullMarked;
