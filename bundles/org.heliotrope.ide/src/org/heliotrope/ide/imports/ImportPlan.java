package org.heliotrope.ide.imports;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.heliotrope.io.Importer;
import org.heliotrope.io.TablePreview;
import org.heliotrope.io.TextInput;
import org.heliotrope.io.Transfer;
import org.heliotrope.io.registry.Inputs;
import org.heliotrope.io.registry.NetworkMerge;
import org.heliotrope.model.Axis;
import org.heliotrope.model.Network;
import org.heliotrope.model.Point;
import org.heliotrope.model.Role;
import org.heliotrope.model.access.Networks;
import org.heliotrope.model.access.Points;
import org.heliotrope.model.finding.Finding;
import org.heliotrope.model.finding.InputException;
import org.heliotrope.model.snapshot.Snapshot;
import org.heliotrope.plot.NetPlan;
import org.heliotrope.solver.Options;
import org.heliotrope.solver.Progress;
import org.heliotrope.solver.Result;
import org.heliotrope.solver.registry.Solvers;

/** The files of an import with the options of each, and what they would make of a network. */
final class ImportPlan {
    /** A larger net is drawn from its given coordinates alone. */
    private static final int LARGEST_SOLVED = 20_000;

    /**
     * @param merged a copy of the network with the files merged in
     * @param shared for each name that a file has in common with what came before it: the name, the file, and both sets of coordinates
     */
    record Trial(Network merged, List<Finding> findings, List<List<String>> shared, NetPlan plan, String summary) {}

    final Network network;
    final Map<Path, Map<String, String>> files = new LinkedHashMap<>();

    ImportPlan(Network network, List<Path> paths) {
        this.network = network;
        paths.forEach(path -> files.put(path, new ConcurrentHashMap<>()));
    }

    Trial attempt(Progress progress) throws InputException {
        Network merged = EcoreUtil.copy(network);
        List<Finding> findings = new ArrayList<>();
        List<List<String>> shared = new ArrayList<>();
        for (Path file : Inputs.distinct(List.copyOf(files.keySet()))) {
            Network added = Inputs.read(transfer(file, progress, findings::add));
            Map<String, Point> existing = merged.getPoints().stream()
                    .collect(Collectors.toMap(Point::getName, Function.identity(), (first, next) -> first));
            added.getPoints().stream()
                    .filter(point -> existing.containsKey(point.getName()))
                    .forEach(point -> shared.add(List.of(
                            point.getName(),
                            String.valueOf(file.getFileName()),
                            describe(existing.get(point.getName()), merged),
                            describe(point, added))));
            findings.addAll(NetworkMerge.merge(added, merged));
        }
        Snapshot snapshot = Snapshot.of(merged);
        int observations = merged.getGroups().stream()
                        .mapToInt(group -> group.getObservations().size())
                        .sum()
                - network.getGroups().stream()
                        .mapToInt(group -> group.getObservations().size())
                        .sum();
        Optional<Result> result = Optional.of(snapshot)
                .filter(any -> snapshot.observations().size() <= LARGEST_SOLVED)
                .map(any -> Solvers.run(
                        merged.getSettings().getSolver(),
                        snapshot,
                        new Options(
                                Networks.options(merged, merged.getSettings().getSolver())),
                        progress));
        return new Trial(
                merged,
                findings,
                shared,
                new NetPlan(snapshot, result),
                "This adds "
                        + count(merged.getPoints().size() - network.getPoints().size(), "point") + " and "
                        + count(observations, "observation")
                        + (shared.isEmpty()
                                ? "."
                                : ", and completes " + count(shared.size(), "point") + " of the same name."));
    }

    /** The table, or else the first lines of text with no columns to choose; nothing for a file that cannot be read, of which the trial tells. */
    TablePreview preview(Path file) {
        Transfer transfer = transfer(file, Progress.NONE, finding -> {});
        List<List<String>> lines = new ArrayList<>();
        try (InputStream table = Files.newInputStream(file);
                InputStream text = Files.newInputStream(file)) {
            Optional<Importer> importer = Inputs.importerOf(file);
            Optional<TablePreview> preview =
                    importer.isEmpty() ? Optional.empty() : importer.get().preview(table, transfer);
            TextInput input = transfer.lines(text);
            for (String line = preview.isPresent() ? null : input.next();
                    line != null && lines.size() < 40;
                    line = input.next()) {
                lines.addAll(
                        line.isBlank() ? List.of() : List.of(List.of(line.substring(0, Math.min(200, line.length())))));
            }
            return preview.orElse(new TablePreview(lines, List.of(""), List.of()));
        } catch (IOException unreadable) {
            return new TablePreview(lines, List.of(""), List.of());
        }
    }

    Map<String, String> options(Path file) {
        return Objects.requireNonNull(files.get(file));
    }

    private Transfer transfer(Path file, Progress progress, Consumer<Finding> findings) {
        return new Transfer(file, new Options(options(file)), progress, findings);
    }

    private static String count(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    private static String describe(Point point, Network owner) {
        String values = Axis.VALUES.stream()
                .map(axis -> owner.getSettings().getLengthUnit().format(Points.coordinate(point, axis)))
                .filter(value -> !value.isEmpty())
                .collect(Collectors.joining("  "));
        if (values.isEmpty()) {
            return "no coordinates";
        }
        return values + (point.getRoleX() == Role.FIXED || point.getRoleZ() == Role.FIXED ? "  fixed" : "");
    }
}
