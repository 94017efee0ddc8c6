package org.heliotrope.model.reduction;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.heliotrope.model.HeightDifference;
import org.heliotrope.model.LevellingLine;
import org.heliotrope.model.Network;
import org.heliotrope.model.Point;
import org.heliotrope.model.Role;
import org.heliotrope.model.snapshot.ObservationData;
import org.heliotrope.model.snapshot.ObservationType;

/** Follows the lines of levels from benchmark to benchmark, and folds their turning points away. */
public final class Levelling {
    /**
     * A point within a folded run.
     *
     * @param observation the position of the run in the snapshot
     * @param rise from the run's start, as measured
     * @param share of the run's variance that lies before it
     */
    public record TurningPoint(String name, int observation, double rise, double share) {}

    private final List<LevelSection> sections = new ArrayList<>();
    private final List<TurningPoint> folded = new ArrayList<>();
    private final Set<String> turning = new HashSet<>();
    private final Map<String, Integer> mentions = new HashMap<>();
    private final List<ObservationData> given;
    private boolean isRaw;

    Levelling(Network network, List<ObservationData> given) {
        this.given = given;
        for (Point point : network.getPoints()) {
            if (point.isTurningPoint() && point.getRoleZ() == Role.UNKNOWN) {
                turning.add(point.getName());
            }
        }
        for (int index = 0; !turning.isEmpty() && index < given.size(); index++) {
            given.get(index).points().forEach(name -> mentions.merge(name, 1, Integer::sum));
        }
    }

    /** Those that are switched on and measured. */
    public List<LevelSection> sections() {
        return Collections.unmodifiableList(sections);
    }

    public List<TurningPoint> turningPoints() {
        return Collections.unmodifiableList(folded);
    }

    /** Whether any line is a level's own record, with turning points or the lengths of its sights. */
    public boolean isRaw() {
        return isRaw || !turning.isEmpty();
    }

    void reduce(Reduction reduction, LevellingLine line, int first) {
        List<Integer> run = new ArrayList<>();
        int end = first + line.getObservations().size();
        for (int index = first; index < end; index++) {
            ObservationData step = given.get(index);
            if (step.type() != ObservationType.HEIGHT_DIFFERENCE || step.fixed() || Double.isNaN(step.value())) {
                continue;
            }
            if (!run.isEmpty()
                    && !step.from().equals(given.get(run.get(run.size() - 1)).to())) {
                close(reduction, line, first, run);
            }
            boolean isIntermediate = !run.isEmpty()
                    && !turning.contains(step.to())
                    && index + 1 < end
                    && given.get(index + 1).from().equals(step.from());
            if (!isIntermediate) {
                run.add(index);
            }
            if (!isIntermediate && !turning.contains(step.to())) {
                close(reduction, line, first, run);
            }
        }
        close(reduction, line, first, run);
    }

    private void close(Reduction reduction, LevellingLine line, int first, List<Integer> run) {
        if (run.isEmpty()) {
            return;
        }
        if (run.stream().allMatch(index -> given.get(index).enabled())) {
            sections.add(section(List.copyOf(run), line, first));
        }
        int start = 0;
        for (int at = 1; at <= run.size(); at++) {
            if (at == run.size() || !folds(run, start, at)) {
                fold(reduction, List.copyOf(run.subList(start, at)));
                start = at;
            }
        }
        run.clear();
    }

    /** A turning point stays if anything else was measured to it, or if without it a loop would join a point to itself. */
    private boolean folds(List<Integer> run, int start, int at) {
        ObservationData step = given.get(run.get(at));
        ObservationData lead = given.get(run.get(start));
        return mentions.getOrDefault(step.from(), 0) == 2
                && step.enabled() == lead.enabled()
                && !step.to().equals(lead.from());
    }

    private void fold(Reduction reduction, List<Integer> steps) {
        if (steps.size() < 2) {
            return;
        }
        double whole = variance(steps);
        double rise = 0;
        double variance = 0;
        double length = 0;
        for (int index : steps) {
            ObservationData step = given.get(index);
            if (index != steps.get(0)) {
                folded.add(new TurningPoint(step.from(), steps.get(0), rise, variance / whole));
            }
            rise += step.value();
            variance += step.sigma() * step.sigma();
            length += step.routeLength();
        }
        String to = given.get(steps.get(steps.size() - 1)).to();
        reduction.enterRun(steps, to, rise, Math.sqrt(whole), length);
    }

    private LevelSection section(List<Integer> steps, LevellingLine line, int first) {
        double rise = 0;
        double length = 0;
        double balance = 0;
        double worst = 0;
        for (int index : steps) {
            HeightDifference step = (HeightDifference) line.getObservations().get(index - first);
            double own = step.isSetBackLength()
                    ? 2 * step.getBackLength() - given.get(index).routeLength()
                    : Double.NaN;
            isRaw |= step.isSetBackLength();
            rise += step.getValue();
            length += given.get(index).routeLength();
            balance += own;
            worst = Math.max(worst, Math.abs(own));
        }
        return new LevelSection(
                given.get(steps.get(0)).from(),
                given.get(steps.get(steps.size() - 1)).to(),
                steps,
                rise,
                Math.sqrt(variance(steps)),
                length,
                balance,
                worst);
    }

    private double variance(List<Integer> steps) {
        double variance = 0;
        for (int index : steps) {
            variance += Math.pow(given.get(index).sigma(), 2);
        }
        return variance;
    }
}
