/** A running copy of a user's program, here or under Slurm, and what it prints. */
@NullMarked
package org.pisa4j.internal.variators.programs;

import org.jspecify.annotations.NullMarked;
