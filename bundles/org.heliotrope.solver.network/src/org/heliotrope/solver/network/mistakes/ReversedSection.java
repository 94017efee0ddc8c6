package org.heliotrope.solver.network.mistakes;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.heliotrope.model.snapshot.ObservationData;
import org.heliotrope.solver.network.diagnosis.Cause;
import org.heliotrope.solver.network.diagnosis.Evidence;
import org.heliotrope.solver.network.diagnosis.Hypothesis;
import org.heliotrope.solver.network.diagnosis.Mistake;
import org.heliotrope.solver.network.text.Code;

/** Backsight and foresight were exchanged, for a whole section or for one of its set-ups, so that a rise has the wrong sign. */
final class ReversedSection implements Mistake {
    @Override
    public List<Hypothesis> suspect(Evidence evidence) {
        List<Hypothesis> hypotheses = new ArrayList<>();
        List<ObservationData> asRead = evidence.suspectSections().isEmpty()
                ? List.of()
                : evidence.network().asRead().observations();
        for (int index : evidence.suspectSections()) {
            List<Integer> steps = evidence.network().readingsOf(index);
            Set<List<Integer>> choices = new LinkedHashSet<>(List.of(steps));
            steps.forEach(step -> choices.add(List.of(step)));
            for (List<Integer> reversed : choices) {
                double rise = reversed.stream()
                        .mapToDouble(step -> asRead.get(step).value())
                        .sum();
                if (Math.abs(evidence.error(index) - 2 * rise) < 0.5 * Math.abs(rise)) {
                    String from = asRead.get(reversed.get(0)).from();
                    String to = asRead.get(reversed.get(reversed.size() - 1)).to();
                    Cause cause = Cause.named(
                                    Code.SECTION_REVERSED, from, to, evidence.length(-rise), evidence.figure(rise))
                            .about(List.of(from, to), List.of(index))
                            .fixedBy(edit -> Mending.changeValues(edit, reversed, value -> -value))
                            .build(List.of(Code.SECTION_REVERSED, reversed), -2);
                    hypotheses.add(Hypothesis.of(
                            draft -> draft.changeValues(List.of(index), value -> value - 2 * rise), cause));
                }
            }
        }
        return hypotheses;
    }
}
