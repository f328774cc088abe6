/** The bytes of PISA's data files and of the extension's side files. */
@NullMarked
package org.pisa4j.internal.wire.format;

import org.jspecify.annotations.NullMarked;
