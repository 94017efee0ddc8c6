package org.heliotrope.solver.network.mistakes;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;
import org.heliotrope.geodesy.Angles;
import org.heliotrope.geodesy.Decimals;
import org.heliotrope.model.Axis;
import org.heliotrope.model.ModelPackage;
import org.heliotrope.model.Observation;
import org.heliotrope.model.snapshot.ObservationData;
import org.heliotrope.model.snapshot.ObservationType;
import org.heliotrope.solver.network.diagnosis.Cause;
import org.heliotrope.solver.network.diagnosis.Draft;
import org.heliotrope.solver.network.diagnosis.Evidence;
import org.heliotrope.solver.network.diagnosis.Hypothesis;
import org.heliotrope.solver.network.diagnosis.Mistake;
import org.heliotrope.solver.network.selection.Selection;
import org.heliotrope.solver.network.shots.Shot;
import org.heliotrope.solver.network.text.Code;
import org.heliotrope.solver.network.text.Messages;

/** All lengths differ in scale from the control: in plan, as ground lengths do from a grid, or along the sight, as with a wrong atmosphere. */
final class ScaleOfLengths implements Mistake {
    private static final double LEAST = 15e-6;
    private static final double MOST = 3000e-6;

    @Override
    public List<Hypothesis> suspect(Evidence evidence) {
        List<Shot> shots = evidence.isStrained()
                ? evidence.shots().all().stream()
                        .filter(shot -> shot.has(Shot::isLength))
                        .toList()
                : List.of();
        if (shots.size() < 2) {
            return List.of();
        }
        return List.of(scaled(evidence, shots, true), scaled(evidence, shots, false));
    }

    private static Hypothesis scaled(Evidence evidence, List<Shot> shots, boolean inPlan) {
        Selection selection = evidence.selection();
        List<Integer> observations = shots.stream()
                .flatMap(shot -> shot.observations(type -> Shot.isLength(type) || inPlan && type.isSpatial()).stream())
                .toList();
        Hypothesis.Effect effect = (context, index) -> {
            ObservationData given = selection.observation(index);
            if (given.type() == ObservationType.ZENITH_ANGLE) {
                return -Math.sin(given.value()) * Math.cos(given.value());
            }
            return -given.value()
                    * (inPlan && given.type().isSpatial() ? 1 - Math.pow(context.partial(1, Axis.Z), 2) : 1);
        };
        ObjDoubleConsumer<Draft> undoing =
                (draft, more) -> stretch(selection, shots, inPlan, 1 + more, draft::changeValues);
        return Hypothesis.of(new Hypothesis.Parameter(observations, effect), undoing, more -> {
            if (Math.abs(more.value()) < LEAST || Math.abs(more.value()) > MOST) {
                return Optional.empty();
            }
            boolean isLocal = evidence.network().frame().earth().isEmpty();
            double factor = 1 + Math.round(1e6 * more.value()) / 1e6;
            return Optional.of(Cause.named(
                            inPlan && isLocal ? Code.SCALE_MISMATCH : Code.SCALE_MISMATCH.worded("meter"),
                            Decimals.fixed(1e6 * Math.abs(more.value()), 0),
                            Messages.CATALOG.phrase(factor > 1 ? "too-short" : "too-long"),
                            Decimals.fixed(factor, 6))
                    .fixedBy(edit -> {
                        List<Observation> all = edit.observations(IntStream.range(
                                        0, selection.network().observations().size())
                                .boxed()
                                .toList());
                        stretch(
                                selection,
                                shots,
                                inPlan,
                                factor,
                                (readings, change) -> readings.forEach(index -> Mending.change(
                                        edit, all.get(index), ModelPackage.Literals.OBSERVATION__VALUE, change)));
                    })
                    .build(Code.SCALE_MISMATCH, inPlan ? 4 : 9));
        });
    }

    /** Stretching the horizontal part of a sight by k gives s′ = s √(k² sin²z + cos²z) and tan z′ = k tan z. */
    private static void stretch(
            Selection selection,
            List<Shot> shots,
            boolean inPlan,
            double k,
            BiConsumer<List<Integer>, DoubleUnaryOperator> changer) {
        for (Shot shot : shots) {
            double zenith = shot.value(ObservationType.ZENITH_ANGLE);
            double ofSlope = inPlan && !Double.isNaN(zenith) ? Math.hypot(k * Math.sin(zenith), Math.cos(zenith)) : k;
            for (int index : shot.readings()) {
                ObservationType type = selection.observation(index).type();
                if (Shot.isLength(type)) {
                    changer.accept(List.of(index), length -> length * (type.isSpatial() ? ofSlope : k));
                } else if (inPlan && type.isSpatial()) {
                    changer.accept(List.of(index), z -> Angles.positive(Math.atan2(k * Math.sin(z), Math.cos(z))));
                }
            }
        }
    }
}
