/** TOML and CSV, read and written in one way. */
@NullMarked
package org.pisa4j.internal.variators.files;

import org.jspecify.annotations.NullMarked;
