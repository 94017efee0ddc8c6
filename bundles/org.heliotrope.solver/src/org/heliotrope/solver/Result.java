package org.heliotrope.solver;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.Nullable;
import org.heliotrope.document.Section;
import org.heliotrope.model.finding.Finding;
import org.heliotrope.model.history.History;
import org.heliotrope.model.snapshot.Snapshot;
import org.heliotrope.model.snapshot.Triple;

/** What a solver found. It is immutable, and the screen, the JSON and the report all read it. */
public final class Result {
    private record Explanation(Finding cause, List<Finding> rivals, Predicate<Finding> follows) {}

    private final Builder content;

    private Result(Builder content) {
        this.content = content;
    }

    public static Builder builder(Snapshot network) {
        return new Builder(network);
    }

    /** A builder that starts from this result. */
    public Builder toBuilder() {
        return new Builder(content);
    }

    /** The network that was solved. Points and observations are referred to by their positions in it. */
    public Snapshot network() {
        return content.network;
    }

    /** The id under which the solver is registered. */
    public String solver() {
        return content.solver;
    }

    /** The value that each option of the solver had. */
    public Map<String, String> options() {
        return content.options;
    }

    /** Whether no finding is an error. A result that is not solved holds findings and nothing else. */
    public boolean isSolved() {
        return content.findings.stream().noneMatch(Finding::isError);
    }

    /** All findings, the most serious first. */
    public List<Finding> findings() {
        return Collections.unmodifiableList(content.findings);
    }

    /** The findings that name a mistake, whether or not any other is folded under them. */
    public List<Finding> causes() {
        return content.explanations.stream()
                .flatMap(explanation -> asListed(explanation.cause).stream())
                .toList();
    }

    /** All findings, with the rivals and the consequences of each mistake right after it. */
    public List<Finding> findingsByCause() {
        List<Finding> ordered = new ArrayList<>();
        for (Finding finding : content.findings) {
            if (causeOf(finding).isEmpty()) {
                ordered.add(finding);
                ordered.addAll(rivalsOf(finding));
                ordered.addAll(consequencesOf(finding));
            }
        }
        return ordered;
    }

    /** The mistake under which a finding is folded, as its consequence or its rival. */
    public Optional<Finding> causeOf(Finding finding) {
        for (Explanation explanation : content.explanations) {
            if (isSame(explanation.cause, finding)) {
                return Optional.empty();
            }
        }
        for (Explanation explanation : content.explanations) {
            if (isAmong(explanation.rivals, finding)) {
                return asListed(explanation.cause);
            }
        }
        for (Explanation explanation : content.explanations) {
            if (explanation.follows.test(finding)) {
                return asListed(explanation.cause);
            }
        }
        return Optional.empty();
    }

    /** The other mistakes that would explain the data as well as this one. Each has its own fix. */
    public List<Finding> rivalsOf(Finding cause) {
        for (Explanation explanation : content.explanations) {
            if (isSame(explanation.cause, cause)) {
                return content.findings.stream()
                        .filter(finding -> isAmong(explanation.rivals, finding))
                        .toList();
            }
        }
        return List.of();
    }

    /** The findings that go away when this mistake is mended. */
    public List<Finding> consequencesOf(Finding cause) {
        if (content.explanations.stream().noneMatch(explanation -> isSame(explanation.cause, cause))) {
            return List.of();
        }
        List<Finding> rivals = rivalsOf(cause);
        return content.findings.stream()
                .filter(finding ->
                        causeOf(finding).filter(found -> isSame(found, cause)).isPresent() && !isAmong(rivals, finding))
                .toList();
    }

    /** The findings that tell why points or observations took no part. */
    public List<Finding> omissions() {
        return Collections.unmodifiableList(content.omissions);
    }

    public Optional<Statistics> statistics() {
        return Optional.ofNullable(content.statistics);
    }

    public List<PointResult> points() {
        return Collections.unmodifiableList(content.points);
    }

    public List<ObservationResult> observations() {
        return Collections.unmodifiableList(content.observations);
    }

    public List<LineResult> lines() {
        return Collections.unmodifiableList(content.lines);
    }

    public List<OrientationResult> orientations() {
        return Collections.unmodifiableList(content.orientations);
    }

    /** By position, adjusted less observed for the observations that were switched off or left out, where their points are placed. */
    public Map<Integer, Double> misfits() {
        return Collections.unmodifiableMap(content.misfits);
    }

    /** The covariances of the points that the user chose, if the solver gives them. */
    public Optional<PointCovariance> covariance() {
        return Optional.ofNullable(content.covariance);
    }

    /** The solver's own named numbers. */
    public Map<String, Double> values() {
        return Collections.unmodifiableMap(content.values);
    }

    /** The solver's own named texts. */
    public Map<String, String> texts() {
        return Collections.unmodifiableMap(content.texts);
    }

    /** What the solver wants drawn on the map. A failed result keeps these. */
    public List<Overlay> overlays() {
        return Collections.unmodifiableList(content.overlays);
    }

    /** By name, where to draw points that it did not adjust. A failed result keeps these. */
    public Map<String, Triple> sketches() {
        return Collections.unmodifiableMap(content.sketches);
    }

    /** The solver's own tables and figures. */
    public List<Section> sections(Locale language) {
        return content.sections.stream().map(section -> section.apply(language)).toList();
    }

    /** Accepting a warning copies it, but keeps its text. */
    private static boolean isSame(Finding a, Finding b) {
        return a.text() == b.text();
    }

    private static boolean isAmong(List<Finding> findings, Finding wanted) {
        return findings.stream().anyMatch(finding -> isSame(finding, wanted));
    }

    private Optional<Finding> asListed(Finding wanted) {
        return content.findings.stream()
                .filter(finding -> isSame(finding, wanted))
                .findFirst();
    }

    /** Collects a result. */
    public static final class Builder {
        private final Snapshot network;
        private final List<Finding> findings = new ArrayList<>();
        private final List<Finding> omissions = new ArrayList<>();
        private final List<PointResult> points = new ArrayList<>();
        private final List<ObservationResult> observations = new ArrayList<>();
        private final List<LineResult> lines = new ArrayList<>();
        private final List<OrientationResult> orientations = new ArrayList<>();
        private final Map<Integer, Double> misfits = new TreeMap<>();
        private final Map<String, Double> values = new LinkedHashMap<>();
        private final List<Function<Locale, Section>> sections = new ArrayList<>();
        private final Map<String, String> texts = new LinkedHashMap<>();
        private final List<Overlay> overlays = new ArrayList<>();
        private final Map<String, Triple> sketches = new LinkedHashMap<>();
        private final List<Explanation> explanations = new ArrayList<>();
        private int causes;
        private String solver = "";
        private Map<String, String> options = Map.of();
        private @Nullable Statistics statistics;
        private @Nullable PointCovariance covariance;

        private Builder(Snapshot network) {
            this.network = network;
        }

        private Builder(Builder other) {
            network = other.network;
            solver = other.solver;
            options = other.options;
            History history = History.of(network);
            other.findings.forEach(finding -> findings.add(history.judged(finding)));
            findings.sort(Comparator.comparing(Finding::severity));
            explanations.addAll(other.explanations);
            omissions.addAll(other.omissions);
            overlays.addAll(other.overlays);
            sketches.putAll(other.sketches);
            if (findings.stream().noneMatch(Finding::isError)) {
                statistics = other.statistics;
                covariance = other.covariance;
                points.addAll(other.points);
                observations.addAll(other.observations);
                lines.addAll(other.lines);
                orientations.addAll(other.orientations);
                misfits.putAll(other.misfits);
                values.putAll(other.values);
                texts.putAll(other.texts);
                sections.addAll(other.sections);
            }
        }

        /** A solver need not call this; the platform does. */
        public Builder solver(String id) {
            solver = id;
            return this;
        }

        /** Nor this. */
        public Builder options(Map<String, String> used) {
            options = Collections.unmodifiableMap(new LinkedHashMap<>(used));
            return this;
        }

        public Builder finding(Finding finding) {
            findings.add(finding);
            return this;
        }

        /** Adds a finding that explains others, and so comes before them. */
        public Builder cause(Finding finding) {
            findings.add(causes++, finding);
            return this;
        }

        /**
         * The same, with what is folded under it.
         *
         * @param rivals other mistakes that would explain the data as well
         * @param follows tells which of the result's findings are its consequences, whenever they are added
         */
        public Builder cause(Finding finding, List<Finding> rivals, Predicate<Finding> follows) {
            explanations.add(new Explanation(finding, List.copyOf(rivals), follows));
            cause(finding);
            rivals.forEach(this::cause);
            return this;
        }

        /** Adds the findings, overlays, named numbers and sections that another builder has collected. */
        public Builder include(Builder other) {
            findings.addAll(other.findings);
            overlays.addAll(other.overlays);
            values.putAll(other.values);
            sections.addAll(other.sections);
            return this;
        }

        /** Adds all that a result of the same network holds, so that each stage of a solver can return its own part. */
        public Builder include(Result part) {
            Builder other = part.content;
            include(other);
            explanations.addAll(other.explanations);
            omissions.addAll(other.omissions);
            sketches.putAll(other.sketches);
            points.addAll(other.points);
            observations.addAll(other.observations);
            lines.addAll(other.lines);
            orientations.addAll(other.orientations);
            misfits.putAll(other.misfits);
            texts.putAll(other.texts);
            statistics = other.statistics == null ? statistics : other.statistics;
            covariance = other.covariance == null ? covariance : other.covariance;
            return this;
        }

        /** Adds a finding whose points or observations took no part. */
        public Builder omission(Finding finding) {
            omissions.add(finding);
            return finding(finding);
        }

        public Builder statistics(Statistics counts) {
            statistics = counts;
            return this;
        }

        public Builder covariance(PointCovariance chosen) {
            covariance = chosen;
            return this;
        }

        public Builder point(PointResult point) {
            points.add(point);
            return this;
        }

        public Builder observation(ObservationResult observation) {
            observations.add(observation);
            return this;
        }

        public Builder misfit(int observation, double misfit) {
            misfits.put(observation, misfit);
            return this;
        }

        public Builder line(LineResult line) {
            lines.add(line);
            return this;
        }

        public Builder orientation(OrientationResult orientation) {
            orientations.add(orientation);
            return this;
        }

        public Builder value(String name, double value) {
            values.put(name, value);
            return this;
        }

        public Builder text(String name, String text) {
            texts.put(name, text);
            return this;
        }

        public Builder overlay(Overlay overlay) {
            overlays.add(overlay);
            return this;
        }

        public Builder sketch(String point, Triple place) {
            sketches.put(point, place);
            return this;
        }

        /** Adds a section, made for the report's language when it is needed. */
        public Builder section(Function<Locale, Section> section) {
            sections.add(section);
            return this;
        }

        public Result build() {
            return new Result(new Builder(this));
        }
    }
}
