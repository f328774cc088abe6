package org.pisa4j.internal.assess.files;

import java.util.List;
import org.pisa4j.internal.assess.comparison.RunResult;
import org.pisa4j.problem.Objective;

/**
 * What a point file holds.
 *
 * @param objectives empty if the file has no row
 * @param runs with maximised objectives negated
 */
record PointFile(List<Objective> objectives, List<RunResult> runs) {}
