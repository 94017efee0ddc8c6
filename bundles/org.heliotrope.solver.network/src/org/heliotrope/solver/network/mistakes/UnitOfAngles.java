package org.heliotrope.solver.network.mistakes;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.heliotrope.model.Face;
import org.heliotrope.model.reduction.Pointing;
import org.heliotrope.model.reduction.Reduction;
import org.heliotrope.model.snapshot.ObservationData;
import org.heliotrope.model.snapshot.ObservationType;
import org.heliotrope.model.snapshot.PointingData;
import org.heliotrope.model.snapshot.Snapshot;
import org.heliotrope.solver.network.diagnosis.Cause;
import org.heliotrope.solver.network.diagnosis.Evidence;
import org.heliotrope.solver.network.diagnosis.Hypothesis;
import org.heliotrope.solver.network.diagnosis.Mistake;
import org.heliotrope.solver.network.text.Code;

/** Gon were read as degrees, or degrees as gon. That spoils the means of two faces, so the trial goes back to the readings. */
final class UnitOfAngles implements Mistake {
    private static final double DEGREES_IN_A_GON = 0.9;

    @Override
    public List<Hypothesis> suspect(Evidence evidence) {
        Snapshot network = evidence.network();
        if (!evidence.isGrossThroughout() || network.observations().stream().noneMatch(UnitOfAngles::isAngle)) {
            return List.of();
        }
        return List.of(scaled(network, "gon", DEGREES_IN_A_GON), scaled(network, "degrees", 1 / DEGREES_IN_A_GON));
    }

    private static boolean isAngle(ObservationData given) {
        return given.type().isAngular() && !given.type().isCoordinate();
    }

    private static Hypothesis scaled(Snapshot network, String wording, double factor) {
        List<Integer> angles = IntStream.range(0, network.observations().size())
                .filter(index -> isAngle(network.observations().get(index)))
                .boxed()
                .toList();
        Cause cause = Cause.named(Code.ANGLE_UNIT.worded(wording))
                .fixedBy(edit -> Mending.changeValues(edit, angles, value -> factor * value))
                .build(Code.ANGLE_UNIT, 4);
        return Hypothesis.of(
                draft -> {
                    if (!Reduction.of(network).setups().isEmpty()) {
                        draft.takeReadings(Reduction.of(network).asBooked());
                    }
                    angles.forEach(index ->
                            draft.changeValues(List.of(index), booked -> reread(network, index, booked, factor)));
                },
                cause);
    }

    /** A direction in face I. One whose face was stated has been turned already, so its reading is taken from the field book. */
    private static double reread(Snapshot network, int index, double booked, double factor) {
        Optional<PointingData> stated = network.pointing(index);
        double value = factor * stated.map(PointingData::reading).orElse(booked);
        boolean isRight =
                stated.filter(pointing -> pointing.face() == Face.RIGHT).isPresent();
        Reduction reduction = Reduction.of(network);
        for (int other : reduction.pointing(index).map(Pointing::readings).orElse(List.of())) {
            ObservationData zenith = reduction.asBooked().get(other);
            isRight = zenith.type() == ObservationType.ZENITH_ANGLE ? factor * zenith.value() > Math.PI : isRight;
        }
        return network.observations().get(index).type() == ObservationType.DIRECTION && isRight
                ? value + Math.PI
                : value;
    }
}
