package org.heliotrope.editor.books;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heliotrope.editor.document.NetDocument;
import org.heliotrope.editor.document.Outcome;
import org.heliotrope.editor.document.Revision;
import org.heliotrope.model.Observation;
import org.heliotrope.model.ObservationGroup;
import org.heliotrope.model.Setup;
import org.heliotrope.model.reduction.Pointing;
import org.heliotrope.model.reduction.ReducedSetup;
import org.heliotrope.model.reduction.Reduction;
import org.heliotrope.model.reduction.Scatter;
import org.heliotrope.model.reduction.Sighting;
import org.heliotrope.model.snapshot.ObservationType;

/** A set-up, the mean of the pointings to one of its targets, or one pointing. */
public final class SetupRow extends BookRow {
    final Setup setup;
    private final Revision revision;
    private Optional<ReducedSetup> reduced = Optional.empty();
    private Optional<Sighting> sighting = Optional.empty();
    private Optional<Pointing> pointing = Optional.empty();
    private Optional<SetupRow> summary = Optional.empty();

    SetupRow(Kind kind, Revision revision, Setup setup, List<Observation> readings) {
        super(kind, kind == Kind.HEADING || readings.isEmpty() ? setup : readings.get(0), readings);
        this.revision = revision;
        this.setup = setup;
    }

    /** A set-up whose readings each count on their own has its heading alone. */
    public static List<SetupRow> all(NetDocument document) {
        Revision revision = document.revision();
        Map<Integer, List<ReducedSetup>> byGroup =
                Reduction.of(revision.snapshot()).setups().stream().collect(Collectors.groupingBy(ReducedSetup::group));
        List<ObservationGroup> groups = document.network().getGroups();
        List<SetupRow> rows = new ArrayList<>();
        for (int g = 0; g < groups.size(); g++) {
            if (groups.get(g) instanceof Setup setup && !setup.getObservations().isEmpty()) {
                List<ReducedSetup> parts = byGroup.getOrDefault(g, List.of());
                SetupRow heading = new SetupRow(Kind.HEADING, revision, setup, List.copyOf(setup.getObservations()));
                heading.reduced = parts.stream().findFirst();
                rows.add(heading);
                parts.forEach(part -> part.sightings().forEach(each -> heading.addRows(part, each, rows)));
            }
        }
        return rows;
    }

    @Override
    public boolean fails(Optional<Outcome> outcome) {
        if (kind == Kind.HEADING) {
            return reduced.filter(whole -> whole.scatters().values().stream().anyMatch(Scatter::isTooLarge))
                    .isPresent();
        }
        if (summary.isPresent() && !summary.get().hasSeveralMeans()) {
            return isStray();
        }
        return exceedsTolerance()
                || outcome.filter(found -> readings.stream().anyMatch(found::fails))
                        .isPresent();
    }

    @Override
    public String names() {
        return kind == Kind.HEADING ? station() : station() + " " + target();
    }

    @Override
    public List<BookRow> withSummary() {
        return summary.isPresent() ? List.of(this, summary.get()) : List.of(this);
    }

    String station() {
        return readings.isEmpty() ? "" : Objects.toString(readings.get(0).getFrom(), "");
    }

    String target() {
        return sighting.map(Sighting::target).orElse("");
    }

    Optional<ReducedSetup> reduced() {
        return reduced;
    }

    Optional<Pointing> pointing() {
        return pointing;
    }

    int pointingCount() {
        return sighting.map(all -> all.pointings().size()).orElse(0);
    }

    boolean isStray() {
        return positions().stream().anyMatch(Reduction.of(revision.snapshot())::isStray);
    }

    boolean exceedsTolerance() {
        return kind == Kind.SUMMARY
                && means().anyMatch(mean ->
                        mean.spreadsTooFar() || reduced.orElseThrow().facesDisagree(mean));
    }

    /** The first of its readings that is of a type. */
    Optional<Observation> reading(ObservationType type) {
        return sight(reading -> ObservationType.of(reading) == type);
    }

    Optional<Observation> sight(Predicate<Observation> wanted) {
        for (Observation reading : kind == Kind.HEADING ? List.<Observation>of() : readings) {
            if (wanted.test(reading)) {
                return Optional.of(reading);
            }
        }
        return Optional.empty();
    }

    /** As it was read for a pointing, and in face I for a mean. */
    double value(ObservationType type) {
        if (kind == Kind.SUMMARY) {
            return mean(type)
                    .map(mean ->
                            revision.snapshot().observations().get(mean.index()).value())
                    .orElse(Double.NaN);
        }
        return reading(type)
                .filter(Observation::isSetValue)
                .map(Observation::getValue)
                .orElse(Double.NaN);
    }

    /** The spread for a mean, and for a pointing how far it lies from its mean. */
    double deviation(ObservationType type) {
        Optional<Sighting.Mean> mean = mean(type);
        if (mean.isEmpty() || kind == Kind.SUMMARY) {
            return mean.map(Sighting.Mean::spread).orElse(Double.NaN);
        }
        for (int index : positions()) {
            boolean isOneOfSeveral =
                    mean.get().count() > 1 || index != mean.get().index();
            if (isOneOfSeveral && revision.snapshot().observations().get(index).type() == type) {
                return revision.deviation(index, mean.get().index());
            }
        }
        return Double.NaN;
    }

    double faceDifference(ObservationType type) {
        return mean(type)
                .filter(any -> kind == Kind.SUMMARY)
                .map(Sighting.Mean::faceDifference)
                .orElse(Double.NaN);
    }

    /** So it is if its pointings contradict each other, or have standard deviations of their own. */
    boolean hasSeveralMeans() {
        return means().map(Sighting.Mean::type).distinct().count() < means().count();
    }

    private Optional<Sighting.Mean> mean(ObservationType type) {
        List<Sighting.Mean> found = means().filter(mean -> mean.type() == type).toList();
        return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
    }

    private Stream<Sighting.Mean> means() {
        return sighting.stream().flatMap(all -> all.means().stream());
    }

    private List<Integer> positions() {
        return pointing.map(Pointing::readings).orElse(List.of());
    }

    private void addRows(ReducedSetup part, Sighting sighted, List<SetupRow> rows) {
        Optional<SetupRow> mean = Optional.empty();
        if (sighted.pointings().size() > 1) {
            mean = Optional.of(below(Kind.SUMMARY, part, sighted, sighted.pointings()));
            rows.add(mean.get());
        }
        for (Pointing each : sighted.pointings()) {
            SetupRow row = below(Kind.READING, part, sighted, List.of(each));
            row.pointing = Optional.of(each);
            row.summary = mean;
            rows.add(row);
        }
    }

    private SetupRow below(Kind what, ReducedSetup part, Sighting sighted, List<Pointing> pointings) {
        List<Observation> read = new ArrayList<>();
        pointings.forEach(each -> each.readings()
                .forEach(index -> read.add(revision.observations().get(index))));
        SetupRow row = new SetupRow(what, revision, setup, read);
        row.reduced = Optional.of(part);
        row.sighting = Optional.of(sighted);
        return row;
    }
}
