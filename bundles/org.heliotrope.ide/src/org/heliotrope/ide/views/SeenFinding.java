package org.heliotrope.ide.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.heliotrope.editor.document.NetDocument;
import org.heliotrope.editor.document.Outcome;
import org.heliotrope.model.finding.Finding;
import org.heliotrope.solver.Result;

/** A finding with the things in the network that it was about when the user saw it. */
record SeenFinding(Finding finding, List<EObject> subjects, List<EObject> meant) {
    static List<SeenFinding> all(NetDocument document) {
        List<SeenFinding> all = new ArrayList<>();
        for (Finding finding : document.result().map(Result::findings).orElse(List.of())) {
            if (!finding.code().equals("no-observations")) {
                all.add(of(finding, document.outcome().orElseThrow()));
            }
        }
        return all;
    }

    /** Of several observations that fail their tests, the finding means the first. */
    private static SeenFinding of(Finding finding, Outcome outcome) {
        List<EObject> subjects = outcome.subjects(finding);
        boolean meansFirst =
                finding.code().equals("outlier") && !finding.observations().isEmpty();
        return new SeenFinding(
                finding,
                subjects,
                meansFirst ? outcome.readingsOf(finding.observations().subList(0, 1)) : subjects);
    }

    /** Whether a later finding offers the same fix for the same things, whatever its figures. */
    boolean isRepeatedBy(SeenFinding later) {
        return finding.code().equals(later.finding.code())
                && meant().equals(later.meant())
                && fixLabel().equals(later.fixLabel());
    }

    private Optional<String> fixLabel() {
        return finding.fix().map(fix -> fix.label().english());
    }
}
