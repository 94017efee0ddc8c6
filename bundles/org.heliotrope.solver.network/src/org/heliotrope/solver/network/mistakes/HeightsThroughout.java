package org.heliotrope.solver.network.mistakes;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ObjDoubleConsumer;
import java.util.function.ToDoubleFunction;
import org.eclipse.emf.ecore.EAttribute;
import org.heliotrope.model.Axis;
import org.heliotrope.model.ModelPackage;
import org.heliotrope.model.snapshot.ObservationType;
import org.heliotrope.solver.network.diagnosis.Cause;
import org.heliotrope.solver.network.diagnosis.Draft;
import org.heliotrope.solver.network.diagnosis.Evidence;
import org.heliotrope.solver.network.diagnosis.Hypothesis;
import org.heliotrope.solver.network.diagnosis.Mistake;
import org.heliotrope.solver.network.shots.Shot;
import org.heliotrope.solver.network.text.Code;
import org.heliotrope.solver.network.text.Messages;

/**
 * The instrument stands higher or lower against its targets than booked, at every set-up alike: a height that was never entered, a pole's
 * adapter, or a height taped to the wrong mark. Only sights there and back, or control at both ends, show it.
 */
final class HeightsThroughout implements Mistake {
    private static final double LEAST = 0.012;
    private static final double MOST = 3;

    @Override
    public List<Hypothesis> suspect(Evidence evidence) {
        if (!evidence.isStrained()) {
            return List.of();
        }
        List<Shot> shots = evidence.shots().all().stream()
                .filter(shot -> shot.has(ObservationType::isSpatial))
                .toList();
        if (shots.stream().map(Shot::station).distinct().count() < 2) {
            return List.of();
        }
        // A target on a wall has no pole, so it is spared unless no height was entered at all.
        List<Shot> onPoles =
                shots.stream().filter(shot -> shot.targetHeight() != 0).toList();
        return List.of(of(evidence, shots, true), of(evidence, onPoles.isEmpty() ? shots : onPoles, false));
    }

    private static Hypothesis of(Evidence evidence, List<Shot> shots, boolean ofInstrument) {
        List<Integer> spatial = shots.stream()
                .flatMap(shot -> shot.observations(ObservationType::isSpatial).stream())
                .toList();
        ToDoubleFunction<Shot> booked = ofInstrument ? Shot::instrumentHeight : Shot::targetHeight;
        EAttribute attribute = ofInstrument
                ? ModelPackage.Literals.SIGHT__INSTRUMENT_HEIGHT
                : ModelPackage.Literals.SIGHT__TARGET_HEIGHT;
        Code code = ofInstrument ? Code.INSTRUMENT_HEIGHT : Code.TARGET_HEIGHT;
        DoubleSummaryStatistics heights = shots.stream().mapToDouble(booked).summaryStatistics();
        ObjDoubleConsumer<Draft> undoing = (draft, more) -> draft.changeHeights(
                spatial, height -> height + (ofInstrument ? more : 0), height -> height + (ofInstrument ? 0 : more));
        return Hypothesis.of(Hypothesis.Parameter.shift(spatial, ofInstrument ? 0 : 1, Axis.Z), undoing, more -> {
            double added = evidence.rounded(more.value());
            if (Math.abs(added) < LEAST || Math.abs(added) > MOST || heights.getMin() + added < -LEAST) {
                return Optional.empty();
            }
            return Optional.of(Cause.named(
                            code.worded("throughout"),
                            evidence.length(Math.abs(added)),
                            Messages.CATALOG.phrase(added > 0 ? "too-small" : "too-large"))
                    .fixedBy(edit -> {
                        Map<Double, List<Integer>> byHeight = new TreeMap<>();
                        shots.forEach(
                                shot -> byHeight.computeIfAbsent(booked.applyAsDouble(shot), any -> new ArrayList<>())
                                        .addAll(shot.readings()));
                        byHeight.forEach((height, readings) ->
                                Mending.setHeight(edit, readings, attribute, evidence.rounded(height + added)));
                    })
                    .build(code, heights.getMax() == 0 ? 2 : 7));
        });
    }
}
