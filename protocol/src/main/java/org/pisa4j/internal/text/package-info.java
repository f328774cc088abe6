/** Numbers, words and warnings as text. It depends on nothing else of ours. */
@NullMarked
package org.pisa4j.internal.text;

import org.jspecify.annotations.NullMarked;
