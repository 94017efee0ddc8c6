package org.heliotrope.solver.network.mistakes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.heliotrope.model.Axis;
import org.heliotrope.model.access.ObservationEdits;
import org.heliotrope.model.snapshot.ObservationType;
import org.heliotrope.model.snapshot.PointData;
import org.heliotrope.solver.network.diagnosis.Cause;
import org.heliotrope.solver.network.diagnosis.Evidence;
import org.heliotrope.solver.network.diagnosis.Hypothesis;
import org.heliotrope.solver.network.diagnosis.Mistake;
import org.heliotrope.solver.network.shots.Shot;
import org.heliotrope.solver.network.text.Code;

/** The staff stood on another benchmark than the one that was booked. */
final class WrongBenchmark implements Mistake {
    /** The two heights must differ by so many standard deviations. */
    private static final double DISTINCT = 20;

    @Override
    public List<Hypothesis> suspect(Evidence evidence) {
        List<Hypothesis> hypotheses = new ArrayList<>();
        for (String name : evidence.suspectSections().isEmpty() ? List.<String>of() : evidence.suspectPoints()) {
            List<Shot> sections = evidence.isControl(name, Axis.Z) ? levelledAt(evidence, name) : List.of();
            Set<List<Shot>> choices = new LinkedHashSet<>();
            for (int i = 0; i < sections.size(); i++) {
                choices.add(sections.subList(i, i + 1));
                choices.add(sections.subList(i, Math.min(sections.size(), i + 2)));
                choices.add(sections);
            }
            choices.forEach(chosen -> hypotheses.add(elsewhere(evidence, name, chosen)));
        }
        return hypotheses;
    }

    /** In their order, so that a line through the benchmark, or there and back, has its sections side by side. */
    private static List<Shot> levelledAt(Evidence evidence, String name) {
        return evidence.shots().at(name).stream()
                .filter(shot -> !shot.isSighted() && shot.has(ObservationType.HEIGHT_DIFFERENCE::equals))
                .sorted(Comparator.comparing(shot -> shot.observations().get(0)))
                .toList();
    }

    private static Hypothesis elsewhere(Evidence evidence, String booked, List<Shot> sections) {
        List<Integer> observations =
                sections.stream().flatMap(shot -> shot.observations().stream()).toList();
        List<Integer> readings =
                sections.stream().flatMap(shot -> shot.readings().stream()).toList();
        List<String> others = sections.stream()
                .map(shot -> shot.station().equals(booked) ? shot.target() : shot.station())
                .distinct()
                .toList();
        Offset offset = Offset.of(evidence, observations, booked, Axis.Z);
        return Hypothesis.of(offset.parameter(), offset::undo, higher -> {
            ToDoubleFunction<PointData> above = point -> point.coordinates().z()
                    - evidence.point(booked).coordinates().z();
            return evidence.network().points().stream()
                    .filter(point -> higher.agreesWith(above.applyAsDouble(point))
                            && Math.abs(higher.value()) > DISTINCT * higher.sigma())
                    .filter(point -> evidence.isControl(point.name(), Axis.Z) && !others.contains(point.name()))
                    .min(Comparator.comparingDouble(point -> higher.misfit(above.applyAsDouble(point))))
                    .map(right -> Cause.named(Code.WRONG_BENCHMARK, booked, right.name(), others)
                            .about(List.of(booked, right.name()), observations)
                            .fixedBy(edit -> edit.observations(readings)
                                    .forEach(reading -> ObservationEdits.renameEnds(
                                            edit, reading, end -> end.equals(booked) ? right.name() : end)))
                            .build(
                                    List.of(Code.WRONG_BENCHMARK, booked),
                                    -3 + higher.misfit(above.applyAsDouble(right)) / 2));
        });
    }
}
