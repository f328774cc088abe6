package org.pisa4j.internal.assess.files;

import java.util.List;
import java.util.Map;
import org.pisa4j.internal.assess.runs.RunResult;
import org.pisa4j.problem.Objective;

/**
 * What a point file holds.
 *
 * @param objectives empty if the file has no row
 * @param named whether the objectives' names are the file's own
 * @param runs with maximised objectives negated
 * @param labels one for each run, if a column tells them apart
 * @param limited each column that --feasible names, and whether the file has it
 * @param fitsColumns false for a front of ours that kept its own objectives
 */
record PointFile(
    List<Objective> objectives,
    boolean named,
    List<RunResult> runs,
    List<String> labels,
    Map<String, Boolean> limited,
    boolean fitsColumns,
    Caveats caveats) {}
