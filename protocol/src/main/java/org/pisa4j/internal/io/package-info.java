/** Reading and writing files and tables, with a message for each fault. */
@NullMarked
package org.pisa4j.internal.io;

import org.jspecify.annotations.NullMarked;
