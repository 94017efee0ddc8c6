package org.heliotrope.solver.station;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.heliotrope.document.Block;
import org.heliotrope.document.Section;
import org.heliotrope.model.ProvisionalDirection;
import org.heliotrope.model.snapshot.ObservationType;
import org.heliotrope.model.snapshot.Snapshot;
import org.heliotrope.solver.Option;
import org.heliotrope.solver.Options;
import org.heliotrope.solver.Progress;
import org.heliotrope.solver.Result;
import org.heliotrope.solver.Solver;
import org.heliotrope.solver.Statistics;
import org.heliotrope.solver.support.Assessment;
import org.heliotrope.solver.support.Refusal;
import org.heliotrope.solver.support.Screening;
import org.heliotrope.solver.support.Sheets;

/** Adjusts the directions and angles of each station on their own (Baeyer 1849, §§17–19). */
public final class StationSolver implements Solver {
    private static final Option STEPS =
            Option.choice("steps", "Worked steps", "Prints the normal equations and Gauss's elimination.", "off", "on");

    @Override
    public List<Option> options() {
        return List.of(STEPS);
    }

    @Override
    public Result solve(Snapshot reduced, Options options, Progress progress) {
        Snapshot network = reduced.asRead();
        return Refusal.attempt(network, progress, result -> {
            List<Integer> usable = Screening.usable(
                    network, result, given -> given.type().isAngular() && given.type() != ObservationType.AZIMUTH);
            Map<String, List<Integer>> byStation = usable.stream()
                    .collect(Collectors.groupingBy(
                            index -> network.observations().get(index).from(),
                            LinkedHashMap::new,
                            Collectors.toList()));
            List<StationFit> fits = new ArrayList<>();
            List<FieldBookChecks> books = new ArrayList<>();
            List<ProvisionalDirection> provisional = Screening.entries(network, ProvisionalDirection.class);
            byStation.forEach((name, indices) -> {
                progress.checkCancelled();
                Station station = new Station(network, name, indices, result);
                books.add(new FieldBookChecks(station, indices, result));
                if (!station.observations.isEmpty() || !station.conditions.isEmpty()) {
                    fits.add(new StationFit(station, provisional));
                }
            });
            if (fits.isEmpty()) {
                throw new Refusal(Code.NO_DIRECTIONS.error());
            }
            Statistics statistics = new Statistics(
                    network.settings(),
                    fits.stream().mapToInt(StationFit::observationCount).sum(),
                    fits.stream().mapToInt(StationFit::unknownCount).sum(),
                    0,
                    fits.stream().mapToDouble(fit -> fit.sumOfSquares).sum());
            Assessment.conclude(
                    network,
                    result,
                    statistics,
                    fits.stream()
                            .flatMap(fit -> fit.results(statistics).stream())
                            .toList());
            boolean steps = options.text(STEPS).equals("on");
            List<StationTables> tables =
                    fits.stream().map(fit -> new StationTables(fit, steps)).toList();
            tables.forEach(table -> table.addValues(result));
            if (books.stream().anyMatch(FieldBookChecks::hasContent)) {
                result.section(Sheets.section(
                        Code.MESSAGES,
                        network,
                        sheets -> new Section(
                                sheets.text("title.book"),
                                books.stream()
                                        .filter(FieldBookChecks::hasContent)
                                        .<Block>map(book -> book.section(sheets))
                                        .toList())));
            }
            result.section(Sheets.section(
                    Code.MESSAGES,
                    network,
                    sheets -> new Section(
                            sheets.text("title"),
                            tables.stream()
                                    .<Block>map(table -> table.section(sheets))
                                    .toList())));
            Replacement.offer(fits).ifPresent(result::finding);
        });
    }
}
