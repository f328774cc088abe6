/** A simulator's command, its files, and the folder that each design gets. */
@NullMarked
package org.pisa4j.internal.variators.folders;

import org.jspecify.annotations.NullMarked;
