package org.heliotrope.ide.findings;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.heliotrope.editor.document.NetDocument;
import org.heliotrope.editor.document.Outcome;
import org.heliotrope.model.finding.Finding;

/**
 * A finding with the things in the network that it was about when the user saw it.
 *
 * @param meant what Show selects
 * @param number that of a cause on the map, or 0
 * @param folded what follows from a cause, or may stand in its place
 */
record SeenFinding(Finding finding, Place place, List<EObject> meant, int number, List<SeenFinding> folded) {
    /** How a finding stands to the others. */
    enum Place {
        ALONE,
        CAUSE,
        RIVAL,
        CONSEQUENCE
    }

    /** The causes first, then those that nothing explains; accepted warnings come after the open ones. */
    static List<SeenFinding> topmost(NetDocument document) {
        if (document.outcome().isEmpty()) {
            return List.of();
        }
        Outcome outcome = document.outcome().get();
        List<SeenFinding> all = new ArrayList<>();
        outcome.result().causes().forEach(cause -> all.add(cause(cause, all.size() + 1, outcome)));
        Stream.concat(document.notices().stream(), outcome.result().findings().stream())
                .filter(finding -> !finding.code().equals("no-observations"))
                .filter(finding -> !outcome.result().causes().contains(finding)
                        && outcome.result().causeOf(finding).isEmpty())
                .sorted(Comparator.comparing(Finding::severity)
                        .thenComparing(finding -> finding.reason().isPresent()))
                .forEach(finding -> all.add(of(finding, Place.ALONE, outcome)));
        return all;
    }

    Stream<SeenFinding> withFolded() {
        return Stream.concat(Stream.of(this), folded.stream());
    }

    int consequenceCount() {
        return (int)
                folded.stream().filter(each -> each.place == Place.CONSEQUENCE).count();
    }

    /** What stays the same of a cause while its figures change. */
    List<Object> identity() {
        return List.of(finding.code(), finding.points());
    }

    /** Whether a later finding offers the same fix for the same things, whatever its figures. */
    boolean isRepeatedBy(SeenFinding later) {
        return finding.code().equals(later.finding.code())
                && meant.equals(later.meant)
                && fixLabel().equals(later.fixLabel());
    }

    private static SeenFinding cause(Finding cause, int number, Outcome outcome) {
        List<SeenFinding> folded = new ArrayList<>();
        outcome.result().rivalsOf(cause).forEach(rival -> folded.add(of(rival, Place.RIVAL, outcome)));
        outcome.result()
                .consequencesOf(cause)
                .forEach(following -> folded.add(of(following, Place.CONSEQUENCE, outcome)));
        return new SeenFinding(cause, Place.CAUSE, outcome.subjects(cause), number, folded);
    }

    /** Of several observations that fail their tests, the finding means the first. */
    private static SeenFinding of(Finding finding, Place place, Outcome outcome) {
        boolean meansFirst =
                finding.code().equals("outlier") && !finding.observations().isEmpty();
        List<EObject> meant =
                meansFirst ? outcome.readingsOf(finding.observations().subList(0, 1)) : outcome.subjects(finding);
        return new SeenFinding(finding, place, meant, 0, List.of());
    }

    private Optional<String> fixLabel() {
        return finding.fix().map(fix -> fix.label().english());
    }
}
