package org.heliotrope.solver.network.mistakes;

import java.util.ArrayList;
import java.util.List;
import org.heliotrope.model.finding.Phrase;
import org.heliotrope.solver.network.diagnosis.Cause;
import org.heliotrope.solver.network.diagnosis.Evidence;
import org.heliotrope.solver.network.diagnosis.Hypothesis;
import org.heliotrope.solver.network.diagnosis.Mistake;
import org.heliotrope.solver.network.shots.Shot;
import org.heliotrope.solver.network.text.Code;
import org.heliotrope.solver.network.text.Messages;

/** One name was given to two marks. */
final class TwoMarks implements Mistake {
    private static final int MOST_POINTS = 8;

    /** A new point takes up any one shot, so this must be the last resort. */
    private static final double SURPRISE = 24;

    @Override
    public List<Hypothesis> suspect(Evidence evidence) {
        if (!evidence.isGross()) {
            return List.of();
        }
        return evidence.suspectPoints().stream()
                .flatMap(point -> SecondMark.of(evidence, point).stream())
                .limit(MOST_POINTS)
                .map(TwoMarks::splitting)
                .toList();
    }

    private static Hypothesis splitting(SecondMark second) {
        String point = second.first().name();
        List<Phrase> parts = new ArrayList<>();
        if (!second.setups().isEmpty()) {
            parts.add(Messages.CATALOG.phrase(
                    "second-mark.setups", second.setups().size()));
        }
        if (!second.shots().isEmpty()) {
            parts.add(Messages.CATALOG.phrase(
                    "second-mark.shots",
                    second.shots().stream().map(Shot::station).distinct().toList()));
        }
        Cause cause = Cause.named(Code.ONE_NAME_TWO_POINTS, point, parts, second.name())
                .about(List.of(point), second.observations())
                .fixedBy(second::split)
                .build(List.of(Code.ONE_NAME_TWO_POINTS, point), SURPRISE);
        return Hypothesis.of(second::split, cause);
    }
}
