/** Point files, indicators of such files, and an assessment as tables and text. */
@NullMarked
package org.pisa4j.internal.assess.files;

import org.jspecify.annotations.NullMarked;
