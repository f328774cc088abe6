/** Text in and out: decoding, numbers, messages and limits. */
@NullMarked
package org.pisa4j.internal.text;

import org.jspecify.annotations.NullMarked;
