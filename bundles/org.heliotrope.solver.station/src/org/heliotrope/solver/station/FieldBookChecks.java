package org.heliotrope.solver.station;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heliotrope.document.Block;
import org.heliotrope.document.Row;
import org.heliotrope.document.Section;
import org.heliotrope.document.Table;
import org.heliotrope.geodesy.Angles;
import org.heliotrope.geodesy.Decimals;
import org.heliotrope.model.Face;
import org.heliotrope.model.Pass;
import org.heliotrope.model.finding.Severity;
import org.heliotrope.model.snapshot.InstrumentData;
import org.heliotrope.model.snapshot.ObservationData;
import org.heliotrope.model.snapshot.ObservationType;
import org.heliotrope.model.snapshot.PointingData;
import org.heliotrope.model.text.Notation;
import org.heliotrope.solver.Result;
import org.heliotrope.solver.support.Sheets;

/** Lists a station's pointings and set means, and looks for twist, collimation, index error and miscounted turns. */
final class FieldBookChecks {
    /** An instrument with a larger error is due for adjustment, though two faces remove it. */
    private static final double LARGE_ERROR = 30 * Angles.ARC_SECOND;

    /** Microscopes that differ by so many turns more than usual were probably miscounted. */
    private static final double MISCOUNT = 0.6;

    private record Mean(int set, String target, double reading, double backLessForward, double direction) {}

    private final Station station;
    private final Result.Builder result;
    private final List<Integer> pointings;
    private final List<Mean> means = new ArrayList<>();
    private final List<Double> collimations = new ArrayList<>();
    private final Map<String, Double> errors = new LinkedHashMap<>();

    FieldBookChecks(Station station, List<Integer> indices, Result.Builder result) {
        this.station = station;
        this.result = result;
        pointings = indices.stream()
                .filter(index -> station.network.pointing(index).isPresent())
                .toList();
        for (int n = 0; n < pointings.size(); n++) {
            String key = "[" + station.name + ":" + (n + 1) + "]";
            PointingData raw = raw(pointings.get(n));
            result.value("reading" + key, raw.reading() / Angles.DEGREE)
                    .value("centring" + key, raw.centring() / Angles.ARC_SECOND);
            for (int m = 0; m < raw.reductions().size(); m++) {
                result.value("reduction" + (m + 1) + key, raw.reductions().get(m));
            }
        }
        for (int set = 0; set < station.sets.size(); set++) {
            if (station.sets.get(set).stream()
                    .allMatch(index -> station.network.pointing(index).isPresent())) {
                checkSet(set);
            }
        }
        checkFaces();
        checkMicroscopes();
        state("collimation", collimations, indices);
        Map<List<Object>, List<Double>> zeniths = indices.stream()
                .map(station::given)
                .filter(given -> given.type() == ObservationType.ZENITH_ANGLE)
                .collect(Collectors.groupingBy(
                        given -> List.of(given.group(), given.to(), given.targetHeight()),
                        LinkedHashMap::new,
                        Collectors.mapping(ObservationData::value, Collectors.toList())));
        state(
                "index_error",
                zeniths.values().stream()
                        .map(values -> (mean(values.stream().filter(z -> z < Math.PI))
                                        + mean(values.stream().filter(z -> z > Math.PI))
                                        - Angles.TURN)
                                / 2)
                        .toList(),
                indices);
    }

    boolean hasContent() {
        return !pointings.isEmpty() || !errors.isEmpty();
    }

    Section section(Sheets sheets) {
        Notation notation = sheets.notation();
        List<Block> blocks = new ArrayList<>();
        blocks.add(sheets.table(
                "set: target face pass 'I':″ 'II':″ reading:A centring:a",
                pointings.stream().map(index -> {
                    PointingData raw = raw(index);
                    IntFunction<String> microscope = m -> m < raw.parts().size()
                            ? Decimals.fixed(
                                    raw.parts().get(m) + raw.reductions().get(m), 2)
                            : "";
                    return Row.of(
                            station.setOf(index) < 0 ? "" : String.valueOf(station.setOf(index) + 1),
                            station.given(index).to(),
                            sheets.text("face." + raw.face()),
                            sheets.text("pass." + raw.pass()),
                            microscope.apply(0),
                            microscope.apply(1),
                            notation.circleAngle(raw.reading()),
                            raw.centring() == 0 ? "" : notation.smallAngle(raw.centring()));
                })));
        blocks.add(sheets.table(
                "set: target mean:A back:a direction:A",
                means.stream()
                        .map(mean -> Row.of(
                                String.valueOf(mean.set),
                                mean.target,
                                notation.circleAngle(mean.reading),
                                notation.smallAngle(mean.backLessForward),
                                notation.circleAngle(mean.direction)))));
        blocks.add(Table.facts(errors.entrySet().stream()
                .map(error -> sheets.fact(
                        error.getKey(),
                        notation.smallAngle(error.getValue()) + " "
                                + notation.angleUnit().smallSymbol()))
                .toList()));
        blocks.removeIf(block -> ((Table) block).rows().isEmpty());
        return new Section(sheets.text("station", station.name), blocks);
    }

    private void checkSet(int number) {
        List<Integer> set = station.sets.get(number);
        Map<String, List<Integer>> byTarget = set.stream()
                .collect(Collectors.groupingBy(
                        index -> station.given(index).to(), LinkedHashMap::new, Collectors.toList()));
        double zero = meanDirection(byTarget.values().iterator().next());
        List<Double> differences = new ArrayList<>();
        byTarget.forEach((target, sights) -> {
            double first = raw(sights.get(0)).reading();
            Function<Predicate<PointingData>, Double> offset = wanted -> mean(sights.stream()
                    .map(this::raw)
                    .filter(wanted)
                    .map(raw -> Math.IEEEremainder(raw.reading() - first, Math.PI)));
            Mean mean = new Mean(
                    number + 1,
                    target,
                    Angles.positive(first + offset.apply(any -> true)),
                    offset.apply(raw -> raw.pass() == Pass.BACK) - offset.apply(raw -> raw.pass() == Pass.FORWARD),
                    Angles.positive(meanDirection(sights) - zero));
            collimations.add(
                    (offset.apply(raw -> raw.face() == Face.LEFT) - offset.apply(raw -> raw.face() == Face.RIGHT)) / 2);
            means.add(mean);
            differences.add(mean.backLessForward);
            String key = "[" + station.name + ":" + mean.set + ":" + target + "]";
            result.value("set_mean" + key, mean.reading / Angles.DEGREE)
                    .value("back_minus_forward" + key, mean.backLessForward / Angles.ARC_SECOND)
                    .value("set_direction" + key, mean.direction / Angles.DEGREE);
        });
        List<Integer> single = set.stream()
                .filter(index -> raw(index).pass() != Pass.UNSTATED
                        && byTarget.getOrDefault(station.given(index).to(), List.of()).stream()
                                .allMatch(
                                        other -> raw(other).pass() == raw(index).pass()))
                .toList();
        if (!single.isEmpty()) {
            result.finding(station.about(single, Severity.WARNING, Code.POINTING_MISSING, number + 1));
        }
        // Where the back pass is in the other face, the difference is mostly collimation.
        boolean oneFace =
                set.stream().map(index -> raw(index).face()).distinct().count() == 1;
        double twist = mean(differences.stream());
        if (oneFace
                && Math.abs(twist) > 3.3 * station.given(set.get(0)).sigma() * Math.sqrt(2.0 / differences.size())) {
            result.finding(station.about(
                    set, Severity.WARNING, Code.TWIST, number + 1, Decimals.fixed(twist / Angles.ARC_SECOND, 1)));
        }
    }

    private void checkFaces() {
        ToLongFunction<Face> sets = face -> pointings.stream()
                .filter(index -> raw(index).face() == face)
                .map(station::setOf)
                .distinct()
                .count();
        if (sets.applyAsLong(Face.LEFT) != sets.applyAsLong(Face.RIGHT)) {
            result.finding(station.about(
                    pointings,
                    Severity.WARNING,
                    Code.FACES_UNEQUAL,
                    sets.applyAsLong(Face.LEFT),
                    sets.applyAsLong(Face.RIGHT)));
        }
    }

    private void checkMicroscopes() {
        List<Integer> pairs = pointings.stream()
                .filter(index -> raw(index).parts().size() == 2)
                .toList();
        ToDoubleFunction<Integer> difference =
                index -> raw(index).parts().get(1) - raw(index).parts().get(0);
        double usual = pairs.stream()
                .mapToDouble(difference)
                .sorted()
                .skip(pairs.size() / 2)
                .findFirst()
                .orElse(0);
        int turn = station.network.instruments().stream()
                .filter(each -> pairs.stream()
                        .anyMatch(index -> station.network
                                .groups()
                                .get(station.given(index).group())
                                .instrument()
                                .equals(each.name())))
                .mapToInt(InstrumentData::partsPerTurn)
                .min()
                .orElse(60);
        List<Integer> odd = pairs.stream()
                .filter(index -> Math.abs(difference.applyAsDouble(index) - usual) > MISCOUNT * turn)
                .toList();
        if (!odd.isEmpty()) {
            result.finding(station.about(odd, Severity.WARNING, Code.TURN_MISCOUNTED));
        }
    }

    private void state(String key, List<Double> values, List<Integer> indices) {
        double error = mean(values.stream().filter(Double::isFinite));
        if (Double.isFinite(error)) {
            errors.put(key, error);
            result.value(key + "[" + station.name + "]", error / Angles.ARC_SECOND);
        }
        if (Math.abs(error) > LARGE_ERROR) {
            result.finding(station.about(
                    indices,
                    Severity.WARNING,
                    Code.INSTRUMENT_ERROR,
                    Code.MESSAGES.phrase(key),
                    Decimals.fixed(error / Angles.ARC_SECOND, 1)));
        }
    }

    /** Taken about the first, so that the wrap at a full turn does no harm. */
    private double meanDirection(List<Integer> sights) {
        double first = station.given(sights.get(0)).value();
        return first
                + mean(sights.stream()
                        .map(index -> Angles.signed(station.given(index).value() - first)));
    }

    private PointingData raw(int index) {
        return station.network.pointing(index).orElseThrow();
    }

    private static double mean(Stream<Double> values) {
        return values.mapToDouble(Double::doubleValue).average().orElse(Double.NaN);
    }
}
