package org.pisa4j.internal.variators.external;

import org.pisa4j.problem.Constraint;

/** A constraint of a problem file, with the number that stands for zero in its relation. */
record Requirement(Constraint constraint, double limit) {}
