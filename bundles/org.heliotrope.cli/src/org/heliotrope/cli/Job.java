package org.heliotrope.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.heliotrope.io.Transfer;
import org.heliotrope.io.registry.Inputs;
import org.heliotrope.io.registry.NetworkMerge;
import org.heliotrope.io.registry.OutputFormat;
import org.heliotrope.model.Network;
import org.heliotrope.model.access.Networks;
import org.heliotrope.model.finding.Finding;
import org.heliotrope.model.finding.InputException;
import org.heliotrope.model.snapshot.Snapshot;
import org.heliotrope.solver.Options;
import org.heliotrope.solver.Result;
import org.heliotrope.solver.registry.Solvers;

/** Reads, solves and writes one network, and keeps the worst exit status. */
final class Job {
    private final Console console;
    private final Map<String, String> options;
    private final List<Path> inputs;
    private final List<Finding> findings = new ArrayList<>();
    private final Network network;
    private int status;

    /** Reads the inputs and merges them. */
    Job(List<Path> inputs, Map<String, String> options, Console console) {
        this.inputs = inputs;
        this.options = options;
        this.console = console;
        network = read();
        findings.forEach(finding -> console.report(finding, inputs.get(0)));
        status = isReadable() ? Console.SOLVED : Console.BAD_INPUT;
    }

    int status() {
        return status;
    }

    boolean isReadable() {
        return findings.stream().noneMatch(Finding::isError);
    }

    /** @param chosen the solver's id, or empty for the one that the network names */
    Result solve(String chosen) {
        String id = chosen.isEmpty() ? network.getSettings().getSolver() : chosen;
        Map<String, String> all = Networks.options(network, id);
        all.putAll(options);
        Snapshot snapshot = Snapshot.of(network);
        Result solved = isReadable()
                ? Solvers.run(id, snapshot, new Options(all), console)
                : Result.builder(snapshot).solver(id).build();
        solved.findings().forEach(finding -> console.report(finding, inputs.get(0)));
        boolean isMisuse = solved.findings().stream()
                .anyMatch(finding -> Set.of("bad-option", "solver-absent").contains(finding.code()));
        status = Math.max(
                status, isMisuse ? Console.BAD_INPUT : solved.isSolved() ? Console.SOLVED : Console.NOT_SOLVED);
        Result.Builder result = solved.toBuilder();
        findings.forEach(result::finding);
        return result.build();
    }

    /** A failed result is written too, so that no earlier good one is left in its place; an unread network is not. */
    void write(Path output, OutputFormat format, Optional<Result> result) {
        if (isReadable() || result.isPresent() && format.exporter().get().needsResult()) {
            console.step("writing " + output);
            format.write(
                            network,
                            result,
                            new Transfer(
                                    output, new Options(options), console, finding -> console.report(finding, output)))
                    .ifPresent(error -> {
                        console.report(error, output);
                        status = Console.BAD_INPUT;
                    });
            console.step("");
        }
    }

    private Network read() {
        try {
            Network merged = read(inputs.get(0));
            for (Path input : inputs.subList(1, inputs.size())) {
                findings.addAll(NetworkMerge.merge(read(input), merged));
            }
            return merged;
        } catch (InputException unreadable) {
            findings.add(unreadable.finding());
            Network empty = Networks.create();
            empty.setFile(String.valueOf(inputs.get(0).getFileName()));
            return empty;
        }
    }

    private Network read(Path input) throws InputException {
        console.step("reading " + input);
        return Inputs.read(new Transfer(input, new Options(options), console, findings::add));
    }
}
