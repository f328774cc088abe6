/** The results that are to be assessed: problems, their selectors, and each one's runs. */
@NullMarked
package org.pisa4j.internal.assess.runs;

import org.jspecify.annotations.NullMarked;
