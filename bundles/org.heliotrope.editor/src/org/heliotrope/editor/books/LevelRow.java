package org.heliotrope.editor.books;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.heliotrope.editor.document.NetDocument;
import org.heliotrope.editor.document.Outcome;
import org.heliotrope.model.HeightDifference;
import org.heliotrope.model.Observation;
import org.heliotrope.model.reduction.LevelSection;
import org.heliotrope.model.reduction.Reduction;

/** A run of levelling from benchmark to benchmark, or one set-up of the level. A run of one set-up is a single row. */
public final class LevelRow extends BookRow {
    private static final Set<String> FAULTS = Set.of("section-exceeded", "sights-unbalanced");

    private Optional<LevelSection> section = Optional.empty();
    private Optional<LevelRow> summary = Optional.empty();
    private double misclosure = Double.NaN;

    LevelRow(Kind kind, List<Observation> steps) {
        super(kind, steps.get(0), steps);
    }

    public static List<LevelRow> all(NetDocument document) {
        List<Observation> readings = document.revision().observations();
        Map<Observation, LevelRow> runs = new HashMap<>();
        Map<Set<String>, LevelSection> firstRuns = new HashMap<>();
        for (LevelSection section :
                Reduction.of(document.revision().snapshot()).levelling().sections()) {
            List<Observation> steps =
                    section.steps().stream().map(readings::get).toList();
            LevelRow run = new LevelRow(steps.size() > 1 ? Kind.SUMMARY : Kind.READING, steps);
            run.section = Optional.of(section);
            run.misclosure = section.misclosureWith(firstRuns.computeIfAbsent(section.ends(), any -> section));
            steps.forEach(step -> runs.put(step, run));
        }
        List<LevelRow> rows = new ArrayList<>();
        for (Observation reading : readings) {
            LevelRow run = runs.get(reading);
            if (run != null && run.readings.get(0) == reading) {
                rows.add(run);
            }
            if (reading instanceof HeightDifference && (run == null || run.kind == Kind.SUMMARY)) {
                LevelRow step = new LevelRow(Kind.READING, List.of(reading));
                step.summary = Optional.ofNullable(run);
                rows.add(step);
            }
        }
        return rows;
    }

    @Override
    public boolean fails(Optional<Outcome> outcome) {
        if (outcome.isEmpty() || summary.isPresent()) {
            return false;
        }
        Outcome found = outcome.get();
        return readings.stream().anyMatch(found::fails)
                || found.result().findings().stream()
                        .anyMatch(finding -> FAULTS.contains(finding.code())
                                && found.subjects(finding).contains(readings.get(0)));
    }

    @Override
    public String names() {
        return from() + " " + to() + summary.map(run -> " " + run.names()).orElse("");
    }

    @Override
    public List<BookRow> withSummary() {
        return summary.isPresent() ? List.of(this, summary.get()) : List.of(this);
    }

    String from() {
        return readings.get(0).getFrom();
    }

    String to() {
        return readings.get(readings.size() - 1).getTo();
    }

    Optional<LevelSection> section() {
        return section;
    }

    /** Against the first run of its section, or of a loop against 0. */
    double misclosure() {
        return misclosure;
    }

    /** Its own height difference, unless it sums several. */
    Optional<Observation> step() {
        return kind == Kind.SUMMARY ? Optional.empty() : Optional.of(readings.get(0));
    }
}
