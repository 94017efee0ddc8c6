package org.heliotrope.solver.network.diagnosis;

import java.util.List;

/** A kind of mistake that surveyors make. It only states hypotheses; testing, ranking and reporting them is the same for all kinds. */
public interface Mistake {
    /** The places where it may have been made. It is asked on every run, and must be quick where the evidence shows nothing. */
    List<Hypothesis> suspect(Evidence evidence);
}
