package org.heliotrope.solver.registry;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.heliotrope.model.finding.Finding;
import org.heliotrope.model.finding.Phrase;
import org.heliotrope.model.finding.Severity;
import org.heliotrope.model.snapshot.FrameData;
import org.heliotrope.model.snapshot.SettingsData;
import org.heliotrope.model.snapshot.Snapshot;
import org.heliotrope.model.text.Catalog;
import org.heliotrope.solver.Options;
import org.heliotrope.solver.Progress;
import org.heliotrope.solver.Result;
import org.heliotrope.solver.Solver;

/** The installed solvers. Running one always gives a result, whatever the solver does. */
public final class Solvers {
    private static final Catalog MESSAGES = new Catalog(Solvers.class);

    private Solvers() {}

    public static List<Extension<Solver>> all() {
        return Extension.all("org.heliotrope.solver.solvers", Solver.class);
    }

    public static Optional<Extension<Solver>> find(String id) {
        return all().stream().filter(solver -> solver.id().equals(id)).findFirst();
    }

    /** Says that no solver has this id, and which are installed. */
    public static Finding absent(String id) {
        return MESSAGES.error(
                "solver-absent", id, all().stream().map(Extension::id).toList());
    }

    /** @throws CancellationException if the progress asked for it */
    public static Result run(String id, Snapshot network, Options options, Progress progress) {
        Optional<Extension<Solver>> extension = find(id);
        Result result = extension.isEmpty()
                ? failure(network, absent(id))
                : guarded(id, extension.get()::create, network, options, progress);
        return result.toBuilder().solver(id).build();
    }

    static Result guarded(String id, Supplier<Solver> maker, Snapshot network, Options options, Progress progress) {
        try {
            Solver solver = maker.get();
            Optional<String> problem = options.problemWith(solver.options())
                    .or(() -> problemWith(network.settings()))
                    .or(() -> problemWith(network.frame()));
            if (problem.isPresent()) {
                return failure(network, new Finding(Severity.ERROR, "bad-option", Phrase.of(problem.get())));
            }
            Map<String, String> used = new LinkedHashMap<>();
            solver.options().stream()
                    .filter(option -> !options.text(option).isEmpty())
                    .forEach(option -> used.put(option.key(), options.text(option)));
            List<Finding> reduced = network.findings();
            Result.Builder result = reduced.stream().anyMatch(Finding::isError)
                    ? Result.builder(network)
                    : Objects.requireNonNull(solver.solve(network, options, progress), "it returned no result")
                            .toBuilder();
            reduced.forEach(result::finding);
            return result.options(used).build();
        } catch (RuntimeException | LinkageError | StackOverflowError fault) {
            progress.checkCancelled();
            return failure(network, MESSAGES.error("solver-fault", id, fault.toString()));
        } catch (OutOfMemoryError exhausted) {
            return failure(network, outOfMemory());
        }
    }

    public static Finding outOfMemory() {
        return MESSAGES.error("out-of-memory", Runtime.getRuntime().maxMemory() >> 20);
    }

    private static Optional<String> problemWith(SettingsData settings) {
        boolean valid = isProbability(settings.confidence())
                && isProbability(settings.power())
                && settings.misclosureLimit() > 0
                && settings.misclosureAngleSigma() > 0
                && (Double.isNaN(settings.significance()) || isProbability(settings.significance()));
        return valid
                ? Optional.empty()
                : Optional.of(
                        "In the settings, confidence, significance and power must lie between 0 and 1, and a misclosure limit above 0.");
    }

    private static Optional<String> problemWith(FrameData frame) {
        return frame.earthRadius() > 1e5 && frame.plumbLineRadius() > 1e5
                ? Optional.empty()
                : Optional.of("The radius of the earth must be given in metres, such as 6371000.");
    }

    private static boolean isProbability(double value) {
        return value > 0 && value < 1;
    }

    private static Result failure(Snapshot network, Finding error) {
        return Result.builder(network).finding(error).build();
    }
}
