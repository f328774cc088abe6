/** What the engineering models share: their files and their elementary functions. */
@NullMarked
package org.pisa4j.internal.variators.models;

import org.jspecify.annotations.NullMarked;
