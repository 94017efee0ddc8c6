package org.heliotrope.io.gsi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.heliotrope.geodesy.Decimals;
import org.heliotrope.io.support.Assembly;
import org.heliotrope.model.HeightDifference;
import org.heliotrope.model.LevellingLine;
import org.heliotrope.model.ModelFactory;
import org.heliotrope.model.Point;
import org.heliotrope.model.Role;
import org.heliotrope.model.access.Networks;
import org.heliotrope.model.finding.InputException;
import org.heliotrope.model.finding.Origin;
import org.heliotrope.model.snapshot.ObservationType;
import org.heliotrope.solver.Option;
import org.heliotrope.solver.Options;

/** Reads lines of levels: each set-up becomes one height difference. */
final class DigitalLevel {
    static final Option BENCHMARKS = Option.text(
            "benchmarks",
            "Benchmarks",
            "Numbered points within lines of levels that are no turning points, between semicolons.");
    private static final Pattern TURNING_POINT = Pattern.compile("(?i)(TP|WP)?\\d+");
    /** The rounding of a summary and of its readings adds up to so many of their last digits. */
    private static final double ROUNDING = 3.5;

    /** @param isSpur whether it is an intermediate sight, from which the line does not go on */
    private record Step(
            String from, String to, double rise, double length, double backLength, boolean isSpur, Origin origin) {}

    private final Assembly assembly;
    private final Set<String> benchmarks;
    private final List<List<Step>> lines = new ArrayList<>();
    private final Map<String, Double> startHeights = new LinkedHashMap<>();
    private List<Step> line = new ArrayList<>();
    private LevelSetup setup = new LevelSetup();
    /** The last line that gave a height, and whether it may still turn out to list a point and start nothing. */
    private Optional<Block> lastHeight = Optional.empty();

    private boolean isUnused;
    private String method = "";

    DigitalLevel(Assembly assembly, Options options) {
        this.assembly = assembly;
        benchmarks = Set.copyOf(Networks.names(options.text(BENCHMARKS)));
    }

    /** Says whether the line was one of a level. */
    boolean take(Block block) throws InputException {
        int reading = Arrays.stream(LevelSetup.READINGS)
                .filter(block::hasAny)
                .findFirst()
                .orElse(0);
        boolean givesHeight = block.hasAny(11) && block.hasAny(83) && !block.hasAny(81, 82, 21, 22, 31, 330);
        if (block.text(41).startsWith("?")) {
            endLine();
            method = block.text(41).replaceAll("\\D", "");
        } else if (method.equals("10") && (reading > 0 || givesHeight)) {
            assembly.report(GsiImporter.MESSAGES.info("level-check"), block.origin);
        } else if (reading > 0) {
            read(reading, block);
        } else if (block.hasAny(333, 334)) {
            addSpur(block);
        } else if (givesHeight && (!setup.isEmpty() || block.hasAny(573, 574))) {
            close(Optional.of(block));
        } else if (givesHeight) {
            endLine();
            lastHeight = Optional.of(block);
            isUnused = true;
        } else {
            return false;
        }
        return true;
    }

    void finish() throws InputException {
        endLine();
        Set<String> ends = new HashSet<>();
        for (List<Step> steps : lines) {
            ends.add(steps.get(0).from);
            steps.stream()
                    .filter(step -> !step.isSpur)
                    .reduce((first, last) -> last)
                    .ifPresent(last -> ends.add(last.to));
        }
        IntStream.range(0, lines.size()).forEach(index -> add(lines.get(index), index + 1, ends));
        holdOneHeightInEachPart();
    }

    private void read(int index, Block block) throws InputException {
        boolean isRepeated = setup.has(index);
        if (isRepeated && setup.isWhole() && (setup.isDouble() || !method.matches("[24]"))) {
            close(Optional.empty());
        } else if (isRepeated) {
            assembly.report(GsiImporter.MESSAGES.warning("reading-repeated", block.origin.line()), block.origin);
        }
        if (Double.isNaN(block.length(index))) {
            throw block.error("The staff reading has no value.");
        }
        setup.add(index, block);
    }

    private void addSpur(Block block) throws InputException {
        Block back = setup.back().orElseThrow(() -> block.error("No backsight stands before this intermediate sight."));
        continueAt(back.name(11));
        line.add(new Step(
                back.name(11),
                block.name(11),
                setup.backReading() - block.length(block.hasAny(333) ? 333 : 334),
                setup.backLength() + block.length(32),
                setup.backLength(),
                true,
                block.origin));
    }

    private void close(Optional<Block> summary) throws InputException {
        if (setup.isWhole()) {
            if (!setup.isConsistent()) {
                throw new InputException(
                        "bad-input",
                        setup.origin(),
                        "The two readings of one staff in this set-up name different points.");
            }
            String from = setup.back().orElseThrow().name(11);
            continueAt(from);
            line.add(new Step(
                    from,
                    setup.fore().name(11),
                    setup.rise(),
                    setup.length(),
                    setup.backLength(),
                    false,
                    setup.origin()));
            if (summary.isPresent()) {
                check(summary.get());
            }
            lastHeight = summary;
        } else if (!setup.isEmpty()) {
            assembly.report(
                    GsiImporter.MESSAGES.warning(
                            "setup-incomplete", setup.origin().line()),
                    setup.origin());
        }
        setup = new LevelSetup();
    }

    /** A backsight on another point than the last foresight begins another line. */
    private void continueAt(String point) throws InputException {
        if (!line.isEmpty()
                && !point.equals(
                        line.get(line.size() - 1).isSpur
                                ? line.get(line.size() - 1).from
                                : line.get(line.size() - 1).to)) {
            lines.add(line);
            line = new ArrayList<>();
        }
        if (isUnused && lastHeight.isPresent() && lastHeight.get().text(11).equals(point)) {
            startHeights.putIfAbsent(point, lastHeight.get().length(83, 0));
        }
        isUnused = false;
    }

    private void check(Block summary) throws InputException {
        double tolerance = ROUNDING
                * Math.max(
                        setup.resolution(),
                        Math.max(
                                summary.resolution(83),
                                lastHeight.map(block -> block.resolution(83)).orElse(0.0)));
        double risen =
                summary.length(83) - (lastHeight.isPresent() ? lastHeight.get().length(83) : Double.NaN);
        double misfit = DoubleStream.of(risen - setup.rise(), summary.length(571) - setup.stationDifference())
                .map(Math::abs)
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        if (misfit > tolerance) {
            assembly.report(
                    GsiImporter.MESSAGES.warning(
                            "summary-disagrees", summary.origin.line(), Decimals.fixed(1000 * misfit, 2)),
                    summary.origin);
        }
    }

    private void endLine() throws InputException {
        close(Optional.empty());
        if (isUnused && method.isEmpty()) {
            GsiImporter.list(lastHeight.orElseThrow(), assembly);
        }
        if (!line.isEmpty()) {
            lines.add(line);
        }
        line = new ArrayList<>();
        lastHeight = Optional.empty();
        isUnused = false;
    }

    /** The instrument numbers turning points anew in each line, so they are named after their line and never joined. */
    private void add(List<Step> steps, int number, Set<String> ends) {
        LevellingLine group = ModelFactory.eINSTANCE.createLevellingLine();
        Map<String, Integer> uses = new HashMap<>();
        String at = steps.get(0).from;
        for (int i = 0; i < steps.size(); i++) {
            Step step = steps.get(i);
            String to = step.to;
            if (!step.isSpur
                    && i < steps.size() - 1
                    && TURNING_POINT.matcher(to).matches()
                    && !benchmarks.contains(to)) {
                int use = uses.merge(to, 1, Integer::sum);
                assembly.report(
                        ends.contains(to)
                                ? GsiImporter.MESSAGES.warning("turning-points.also-end", to)
                                : GsiImporter.MESSAGES.info("turning-points"),
                        step.origin);
                to = "L" + number + "." + to + (use > 1 ? "." + use : "");
            }
            HeightDifference levelled =
                    (HeightDifference) assembly.add(group, ObservationType.HEIGHT_DIFFERENCE, at, to, step.origin);
            levelled.setValue(Math.rint(step.rise * 1e8) / 1e8);
            if (!to.equals(step.to)) {
                assembly.point(to, step.origin).setTurningPoint(true);
            }
            if (step.length > 0) {
                levelled.setLength(Math.rint(step.length * 1e3) / 1e3);
                levelled.setBackLength(Math.rint(step.backLength * 1e3) / 1e3);
            }
            at = step.isSpur ? at : to;
        }
        group.setName("Line " + number + ": " + steps.get(0).from + " – " + at);
    }

    /** Lines often start from a height of 0, so of the given heights only the first counts, and only as the datum. */
    private void holdOneHeightInEachPart() {
        Map<String, List<String>> neighbours = new HashMap<>();
        assembly.observations().filter(HeightDifference.class::isInstance).forEach(step -> {
            neighbours.computeIfAbsent(step.getFrom(), any -> new ArrayList<>()).add(step.getTo());
            neighbours.computeIfAbsent(step.getTo(), any -> new ArrayList<>()).add(step.getFrom());
        });
        Set<String> reached = new HashSet<>();
        for (List<Step> steps : lines) {
            String start = steps.get(0).from;
            List<String> part = new ArrayList<>(reached.add(start) ? List.of(start) : List.of());
            for (int done = 0; done < part.size(); done++) {
                neighbours.getOrDefault(part.get(done), List.of()).stream()
                        .filter(reached::add)
                        .forEach(part::add);
            }
            if (!part.isEmpty()
                    && part.stream()
                            .noneMatch(name -> assembly.point(name, Origin.NONE).isSetZ())) {
                Point point = assembly.point(start, Origin.NONE);
                point.setZ(startHeights.getOrDefault(start, 0.0));
                point.setRoleZ(Role.DATUM);
            }
        }
    }
}
