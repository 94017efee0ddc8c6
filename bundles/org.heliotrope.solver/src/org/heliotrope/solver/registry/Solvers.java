package org.heliotrope.solver.registry;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.heliotrope.model.earth.EarthChecks;
import org.heliotrope.model.finding.Finding;
import org.heliotrope.model.finding.Phrase;
import org.heliotrope.model.finding.Severity;
import org.heliotrope.model.snapshot.Snapshot;
import org.heliotrope.solver.Option;
import org.heliotrope.solver.Options;
import org.heliotrope.solver.Progress;
import org.heliotrope.solver.Result;
import org.heliotrope.solver.Solver;
import org.heliotrope.solver.support.Places;
import org.heliotrope.solver.text.Code;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** The installed solvers. Running one always gives a result, whatever the solver does. */
public final class Solvers {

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
        return Code.SOLVER_ABSENT.error(id, all().stream().map(Extension::id).toList());
    }

    /** @throws CancellationException if the progress asked for it */
    public static Result run(String id, Snapshot network, Options options, Progress progress) {
        Optional<Extension<Solver>> solver = find(id);
        if (solver.isEmpty()) {
            return notInstalled(id, network);
        }
        Result.Builder result = run(solver.get(), network, options, progress).toBuilder();
        List<Extension<Solver>> namesakes = Extension.declared(EXTENSION_POINT, Solver.class).stream()
                .filter(other -> other.id().equals(id))
                .toList();
        for (Extension<Solver> hidden : namesakes.subList(1, namesakes.size())) {
            result.finding(Code.PLUGIN_REPEATS_ID.warning(hidden.plugin(), id));
        }
        return result.solver(id).build();
    }

    private static Result run(Extension<Solver> solver, Snapshot network, Options options, Progress progress) {
        if (Extension.isForeign(solver.plugin())) {
            return runChecked(solver, network, options, progress);
        }
        return Guard.run(
                solver.id(),
                solver.plugin(),
                () -> solve(solver.create(), network, options, progress),
                network,
                progress);
    }

    /** The solver may be in a plug-in that the framework could not resolve. */
    private static Result notInstalled(String id, Snapshot network) {
        Result.Builder result = Result.builder(network).finding(absent(id));
        List<String> unresolved = new ArrayList<>();
        if (FrameworkUtil.getBundle(Solvers.class) != null) {
            for (Bundle bundle : Extension.framework().getBundles()) {
                if (bundle.getState() == Bundle.INSTALLED) {
                    unresolved.add(bundle.getSymbolicName());
                }
            }
        }
        if (!unresolved.isEmpty()) {
            result.finding(Code.PLUGIN_UNRESOLVED.warning(unresolved));
        }
        return result.solver(id).build();
    }

    /** Runs a solver as one that is not trusted: on a thread of its own, and with its result checked. */
    public static Result runChecked(Extension<Solver> solver, Snapshot network, Options options, Progress progress) {
        return checked(solver.id(), solver.plugin(), solver::create, network, options, progress);
    }

    static Result checked(
            String id, String plugin, Supplier<Solver> maker, Snapshot network, Options options, Progress progress) {
        Callable<Result> solveAndCheck = () -> {
            Result given = solve(maker.get(), network, options, progress);
            ResultCheck.require(given, network);
            return given;
        };
        Guard.Work quarantined = () -> Quarantine.run(id, solveAndCheck, progress)
                .orElseGet(() -> Guard.failure(network, Code.SOLVER_IGNORES_CANCEL.error(id, plugin)));
        Result result = Guard.run(id, plugin, quarantined, network, progress);
        List<String> undefined = result.values().entrySet().stream()
                .filter(value -> !Double.isFinite(value.getValue()))
                .map(Map.Entry::getKey)
                .toList();
        return undefined.isEmpty()
                ? result
                : result.toBuilder()
                        .finding(Code.SOLVER_VALUES_UNDEFINED.warning(id, plugin, undefined))
                        .build();
    }

    private static Result solve(Solver solver, Snapshot network, Options options, Progress progress) {
        Optional<String> problem = Preconditions.problemWith(solver, network, options);
        if (problem.isPresent()) {
            return Guard.failure(
                    network, new Finding(Severity.ERROR, Code.BAD_OPTION.code(), Phrase.of(problem.get())));
        }
        Map<String, String> used = new LinkedHashMap<>();
        for (Option option : solver.options()) {
            if (!options.text(option).isEmpty()) {
                used.put(option.key(), options.text(option));
            }
        }
        List<Finding> reduced = network.findings();
        Result.Builder result = reduced.stream().anyMatch(Finding::isError)
                ? Result.builder(network)
                : Objects.requireNonNull(solver.solve(network, options, progress), "it returned no result").toBuilder();
        if (network.frame().earth().isPresent() && reduced.stream().noneMatch(Finding::isError)) {
            EarthChecks.ofPlaces(network, Places.of(result.build())).forEach(result::finding);
        }
        reduced.forEach(result::finding);
        return result.options(used).build();
    }

    public static Finding outOfMemory() {
        return Code.OUT_OF_MEMORY.error(Runtime.getRuntime().maxMemory() >> 20);
    }
}
