package org.heliotrope.plugins;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.stream.Stream;
import org.heliotrope.model.Axis;
import org.heliotrope.model.Network;
import org.heliotrope.model.Role;
import org.heliotrope.model.access.StoredOptions;
import org.heliotrope.model.finding.Finding;
import org.heliotrope.model.snapshot.Snapshot;
import org.heliotrope.solver.Option;
import org.heliotrope.solver.Options;
import org.heliotrope.solver.Progress;
import org.heliotrope.solver.Result;
import org.heliotrope.solver.Solver;
import org.heliotrope.solver.registry.Extension;
import org.heliotrope.solver.registry.Solvers;

/** What every solver must do, tried on sample networks and on the author's own. */
public final class Contract {
    private static final Set<String> FAULTS = Set.of("solver-fault", "solver-ignores-cancel", "out-of-memory");
    private static final double TOLERANCE = 0.001;

    /** @param breaches none if the solver keeps the rule */
    public record Verdict(String rule, List<String> breaches) {}

    private final Extension<Solver> solver;
    private final Map<String, Network> nets = new LinkedHashMap<>(SampleNets.sound());
    private final Map<String, Result> results = new LinkedHashMap<>();

    /** @param own further networks, by name */
    public Contract(Extension<Solver> solver, Map<String, Network> own) {
        this.solver = solver;
        nets.putAll(SampleNets.faulty());
        nets.putAll(own);
    }

    public List<Verdict> check() {
        nets.keySet().forEach(name -> results.put(name, run(name, Progress.NONE)));
        Set<String> sound = SampleNets.sound().keySet();
        List<String> solved = results.keySet().stream()
                .filter(name -> result(name).isSolved() && !SampleNets.faulty().containsKey(name))
                .toList();
        return List.of(
                new Verdict("describes itself and its options", description()),
                new Verdict(
                        "solves at least one of the nets",
                        solved.isEmpty() ? List.of("none was solved; name a file that it should solve") : List.of()),
                rule(
                        "gives a result or a finding, never an exception or NaN",
                        name -> result(name).findings().stream()
                                .filter(finding -> FAULTS.contains(finding.code()))
                                .map(Finding::message)),
                rule(
                        "returns the true points of error-free observations",
                        name -> result(name).points().stream()
                                .filter(point -> sound.contains(name)
                                        && Axis.VALUES.stream()
                                                .anyMatch(axis -> Math.abs(point.coordinates()
                                                                        .get(axis)
                                                                - SampleNets.TRUTH
                                                                        .get(point.index())
                                                                        .get(axis))
                                                        > TOLERANCE))
                                .map(point -> result(name)
                                                .network()
                                                .points()
                                                .get(point.index())
                                                .name() + " is off by more than 1 mm")),
                rule(
                        "leaves fixed coordinates as they are",
                        name -> result(name).points().stream()
                                .map(point -> Map.entry(
                                        result(name).network().points().get(point.index()), point.coordinates()))
                                .filter(point -> Axis.VALUES.stream()
                                        .anyMatch(axis -> point.getKey().role(axis) == Role.FIXED
                                                && Math.abs(point.getValue().get(axis)
                                                                - point.getKey()
                                                                        .coordinates()
                                                                        .get(axis))
                                                        > 1e-6))
                                .map(point -> point.getKey().name() + " has moved")),
                rule(
                        "gives the same result again, also on two threads at once",
                        name -> Stream.of(name, name)
                                .map(same -> CompletableFuture.supplyAsync(
                                        () -> run(same, Progress.NONE), task -> new Thread(task).start()))
                                .toList()
                                .stream()
                                .map(CompletableFuture::join)
                                .filter(again -> !numbers(again).equals(numbers(result(name))))
                                .map(again -> "the numbers differ")),
                new Verdict(
                        "stops when it is cancelled",
                        solved.stream().limit(1).flatMap(this::cancellation).toList()));
    }

    private Verdict rule(String rule, Function<String, Stream<String>> breaches) {
        return new Verdict(
                rule,
                nets.keySet().stream()
                        .flatMap(name -> breaches.apply(name).limit(1).map(breach -> "on " + name + ": " + breach))
                        .toList());
    }

    private List<String> description() {
        List<String> breaches = new ArrayList<>(Stream.of("id", "name", "description")
                .filter(attribute -> solver.attribute(attribute).isBlank())
                .map(attribute -> "plugin.xml gives no " + attribute)
                .toList());
        solver.fault().ifPresent(breaches::add);
        Set<String> keys = new HashSet<>();
        for (Option option : solver.ask(Solver::options).orElse(List.of())) {
            option.problemWith(option.defaultValue()).ifPresent(breaches::add);
            breaches.addAll(
                    keys.add(option.key()) && option.key().matches("[\\w-]+")
                            ? List.of()
                            : List.of("the key \"" + option.key()
                                    + "\" is repeated, or is not letters, digits and dashes"));
        }
        return breaches;
    }

    /** A small net is solved before any timer could tell, so the solver must be seen to ask. */
    private Stream<String> cancellation(String name) {
        AtomicBoolean asked = new AtomicBoolean();
        try {
            Network network = Objects.requireNonNull(nets.get(name));
            solver.create()
                    .solve(
                            Snapshot.of(network),
                            new Options(StoredOptions.of(network, solver.id())),
                            () -> asked.compareAndSet(false, true) || asked.get());
            return Stream.of(
                    asked.get()
                            ? "it went on to a result, where it should let the CancellationException pass"
                            : "it never asks its Progress");
        } catch (CancellationException stopped) {
            return Stream.empty();
        } catch (RuntimeException fault) {
            return Stream.of("it threw " + fault);
        }
    }

    private Result run(String name, Progress progress) {
        Network network = Objects.requireNonNull(nets.get(name));
        return Solvers.runChecked(
                solver, Snapshot.of(network), new Options(StoredOptions.of(network, solver.id())), progress);
    }

    private Result result(String name) {
        return Objects.requireNonNull(results.get(name));
    }

    private static List<Object> numbers(Result result) {
        return List.of(result.isSolved(), result.points(), result.observations(), result.values());
    }
}
