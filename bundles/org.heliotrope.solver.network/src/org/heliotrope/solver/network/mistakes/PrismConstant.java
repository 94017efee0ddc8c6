package org.heliotrope.solver.network.mistakes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.heliotrope.model.finding.Phrase;
import org.heliotrope.model.snapshot.ObservationType;
import org.heliotrope.solver.network.diagnosis.Amount;
import org.heliotrope.solver.network.diagnosis.Cause;
import org.heliotrope.solver.network.diagnosis.Evidence;
import org.heliotrope.solver.network.diagnosis.Hypothesis;
import org.heliotrope.solver.network.diagnosis.Mistake;
import org.heliotrope.solver.network.shots.Occupation;
import org.heliotrope.solver.network.shots.Shot;
import org.heliotrope.solver.network.text.Code;
import org.heliotrope.solver.network.text.Messages;

/** Distances were measured with the constant of another prism: to one target, from one set-up, or throughout. */
final class PrismConstant implements Mistake {
    /** By how much the constants of common prisms differ, from each other or from a reflective tape. */
    private static final double[] USUAL = {0.0175, 0.0231, 0.030, 0.0344, 0.040};

    private static final double LEAST = 0.010;
    private static final double MOST = 0.080;

    /** One distance tells of a prism only if its error is so many standard deviations; a smaller one would fit some constant by chance. */
    private static final double DISTINCT = 8;

    @Override
    public List<Hypothesis> suspect(Evidence evidence) {
        List<Hypothesis> hypotheses = new ArrayList<>();
        if (!evidence.isStrained()) {
            return hypotheses;
        }
        for (Shot shot : evidence.suspectShots()) {
            if (isRepeated(evidence, shot)) {
                add(hypotheses, evidence, List.of(shot), "shot", List.of(shot.target(), shot.station()), 7);
            }
        }
        for (String point : evidence.suspectPoints()) {
            add(hypotheses, evidence, evidence.shots().to(point), "target", List.of(point), 5);
        }
        for (Occupation setup : evidence.suspectSetups()) {
            add(hypotheses, evidence, setup.shots(), "setup", List.of(setup.station()), 8);
        }
        add(hypotheses, evidence, evidence.shots().all(), "job", List.of(), 6);
        return hypotheses;
    }

    /** A distance that was read once may as well be miscopied, and the outlier says all that is known of it. */
    private static boolean isRepeated(Evidence evidence, Shot shot) {
        return shot.observations(Shot::isLength).stream()
                        .mapToInt(index -> evidence.network().readingsOf(index).size())
                        .sum()
                > 1;
    }

    private static void add(
            List<Hypothesis> hypotheses,
            Evidence evidence,
            List<Shot> chosen,
            String extent,
            List<String> points,
            double surprise) {
        List<Shot> shots =
                chosen.stream().filter(shot -> shot.has(Shot::isLength)).toList();
        boolean isOneShot = extent.equals("shot");
        if (shots.size() < (isOneShot ? 1 : 2)) {
            return;
        }
        List<Integer> lengths = shots.stream()
                .flatMap(shot -> shot.observations(Shot::isLength).stream())
                .toList();
        hypotheses.add(Hypothesis.of(
                Hypothesis.Parameter.addition(lengths),
                (draft, more) -> draft.changeValues(lengths, value -> value + more),
                more -> {
                    OptionalDouble usual = usual(more);
                    if (Math.abs(more.value()) < LEAST
                            || Math.abs(more.value()) > MOST
                            || isOneShot && (usual.isEmpty() || Math.abs(more.value()) < DISTINCT * more.sigma())) {
                        return Optional.empty();
                    }
                    double constant = usual.orElse(Math.round(1e4 * more.value()) / 1e4);
                    Phrase which = usual.isEmpty()
                            ? Messages.CATALOG.phrase("prism.unusual")
                            : Messages.CATALOG.phrase("prism." + Math.round(1e4 * Math.abs(constant)));
                    Phrase distances = Messages.CATALOG.phrase("prism." + extent, points.toArray());
                    return Optional.of(Cause.named(
                                    Code.PRISM_CONSTANT,
                                    distances,
                                    evidence.small(ObservationType.DISTANCE, Math.abs(more.value())),
                                    Messages.CATALOG.phrase(constant > 0 ? "too-short" : "too-long"),
                                    which,
                                    (constant > 0 ? "+" : "") + evidence.small(ObservationType.DISTANCE, constant))
                            .about(points, points.isEmpty() ? List.of() : lengths)
                            .fixedBy(edit -> Mending.addConstant(
                                    edit,
                                    shots.stream()
                                            .flatMap(shot -> shot.readings().stream())
                                            .toList(),
                                    constant))
                            .build(
                                    List.of(Code.PRISM_CONSTANT, extent, points),
                                    surprise + (usual.isEmpty() ? 6 : more.misfit(constant) / 2)));
                }));
    }

    private static OptionalDouble usual(Amount more) {
        double nearest = USUAL[0];
        for (double constant : USUAL) {
            nearest = Math.abs(constant - Math.abs(more.value())) < Math.abs(nearest - Math.abs(more.value()))
                    ? constant
                    : nearest;
        }
        double signed = Math.copySign(nearest, more.value());
        return more.agreesWith(signed) ? OptionalDouble.of(signed) : OptionalDouble.empty();
    }
}
