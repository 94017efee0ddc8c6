package org.heliotrope.solver.station.instrument;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.heliotrope.model.AnglePlan;
import org.heliotrope.model.Entry;
import org.heliotrope.model.RunReading;
import org.heliotrope.model.VialReading;
import org.heliotrope.model.snapshot.InstrumentData;
import org.heliotrope.model.snapshot.Snapshot;
import org.heliotrope.solver.Options;
import org.heliotrope.solver.Progress;
import org.heliotrope.solver.Result;
import org.heliotrope.solver.Solver;
import org.heliotrope.solver.support.Refusal;
import org.heliotrope.solver.support.Screening;

/** Works through a network's calibration readings and angle plans. */
public final class InstrumentSolver implements Solver {

    @Override
    public Result solve(Snapshot network, Options options, Progress progress) {
        return Refusal.attempt(network, progress, result -> {
            List<RunReading> runs = Screening.entries(network, RunReading.class);
            List<VialReading> tilts = Screening.entries(network, VialReading.class);
            List<AnglePlan> plans = Screening.entries(network, AnglePlan.class);
            if (runs.isEmpty() && tilts.isEmpty() && plans.isEmpty()) {
                throw new Refusal(Code.NO_RECORDS.error());
            }
            byKey(
                            runs,
                            reading -> List.of(
                                    reading.getInstrument(),
                                    reading.getMicroscope(),
                                    Objects.toString(reading.getDate(), "")))
                    .forEach(readings -> new MicrometerRun(network, readings).addTo(result));
            byKey(tilts, VialReading::getInstrument)
                    .forEach(readings -> new LevelVial(network, readings).addTo(result));
            if (!plans.isEmpty()) {
                new Repetition(network, plans).addTo(result);
            }
        });
    }

    static <T> List<List<T>> byKey(List<T> items, Function<T, Object> key) {
        return List.copyOf(items.stream()
                .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
                .values());
    }

    static InstrumentData instrument(Snapshot network, String name, Entry entry) {
        return network.instruments().stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow(
                        () -> new Refusal(Code.INSTRUMENT_UNDECLARED.error(name).at(network.originOf(entry))));
    }
}
