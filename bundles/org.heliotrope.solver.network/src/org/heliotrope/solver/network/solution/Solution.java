package org.heliotrope.solver.network.solution;

import java.util.Optional;
import org.heliotrope.solver.Result;
import org.heliotrope.solver.network.selection.Selection;

/**
 * What came of estimating.
 *
 * @param selection what was left to take part
 * @param fit nothing if it failed
 * @param notes the findings and drawings on the way, and the error if it failed
 */
public record Solution(Selection selection, Optional<Fit> fit, Result notes) {}
