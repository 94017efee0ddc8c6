package org.heliotrope.solver.registry;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.function.Supplier;
import java.util.stream.Stream;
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
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** The installed solvers. Running one always gives a result, whatever the solver does. */
public final class Solvers {
    static final Catalog MESSAGES = new Catalog(Solvers.class);

    private static final String EXTENSION_POINT = "org.heliotrope.solver.solvers";

    private Solvers() {}

    public static List<Extension<Solver>> all() {
        return Extension.all(EXTENSION_POINT, Solver.class);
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
        Result.Builder result = extension
                .map(solver -> Extension.isForeign(solver.plugin())
                        ? runChecked(solver, network, options, progress)
                        : guarded(
                                id,
                                solver.plugin(),
                                () -> solve(solver.create(), network, options, progress),
                                network,
                                progress))
                .orElseGet(() -> failure(network, absent(id)))
                .toBuilder();
        Extension.declared(EXTENSION_POINT, Solver.class).stream()
                .filter(other -> other.id().equals(id))
                .skip(1)
                .forEach(other -> result.finding(MESSAGES.warning("plugin-repeats-id", other.plugin(), id)));
        List<String> unresolved = extension.isPresent()
                ? List.of()
                : Stream.ofNullable(FrameworkUtil.getBundle(Solvers.class))
                        .flatMap(inOsgi -> Stream.of(Extension.framework().getBundles()))
                        .filter(bundle -> bundle.getState() == Bundle.INSTALLED)
                        .map(Bundle::getSymbolicName)
                        .toList();
        if (!unresolved.isEmpty()) {
            result.finding(MESSAGES.warning("plugin-unresolved", unresolved));
        }
        return result.solver(id).build();
    }

    /** Runs a solver as one that is not trusted: on a thread of its own, and with its result checked. */
    public static Result runChecked(Extension<Solver> solver, Snapshot network, Options options, Progress progress) {
        return checked(solver.id(), solver.plugin(), solver::create, network, options, progress);
    }

    static Result checked(
            String id, String plugin, Supplier<Solver> maker, Snapshot network, Options options, Progress progress) {
        Result result = guarded(
                id,
                plugin,
                () -> Quarantine.run(
                                id,
                                () -> {
                                    Result given = solve(maker.get(), network, options, progress);
                                    ResultCheck.require(given, network);
                                    return given;
                                },
                                progress)
                        .orElseGet(() -> failure(network, MESSAGES.error("solver-ignores-cancel", id, plugin))),
                network,
                progress);
        List<String> undefined = result.values().entrySet().stream()
                .filter(value -> !Double.isFinite(value.getValue()))
                .map(Map.Entry::getKey)
                .toList();
        return undefined.isEmpty()
                ? result
                : result.toBuilder()
                        .finding(MESSAGES.warning("solver-values-undefined", id, plugin, undefined))
                        .build();
    }

    private interface Work {
        Result run() throws ExecutionException;
    }

    private static Result guarded(String id, String plugin, Work work, Snapshot network, Progress progress) {
        try {
            return work.run();
        } catch (ExecutionException | RuntimeException | LinkageError | StackOverflowError | OutOfMemoryError thrown) {
            progress.checkCancelled();
            Throwable fault = thrown instanceof ExecutionException ? Objects.requireNonNull(thrown.getCause()) : thrown;
            if (fault instanceof OutOfMemoryError) {
                return failure(network, outOfMemory());
            }
            boolean explainsItself = fault instanceof IllegalStateException && fault.getMessage() != null;
            return failure(
                    network,
                    MESSAGES.error("solver-fault", id, explainsItself ? fault.getMessage() : fault.toString(), plugin));
        }
    }

    private static Result solve(Solver solver, Snapshot network, Options options, Progress progress) {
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
                : Objects.requireNonNull(solver.solve(network, options, progress), "it returned no result").toBuilder();
        reduced.forEach(result::finding);
        return result.options(used).build();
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
