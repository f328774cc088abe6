/** From what the user typed to one typed, checked description of a run. */
@NullMarked
package org.pisa4j.internal.monitor.configuration;

import org.jspecify.annotations.NullMarked;
