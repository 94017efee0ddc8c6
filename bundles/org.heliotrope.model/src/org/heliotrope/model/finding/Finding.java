package org.heliotrope.model.finding;

import java.util.Collection;
import java.util.List;
import java.util.Locale;

/** Something that the user should know, with what it concerns and what to do next. Immutable. */
public final class Finding {
    private final Severity severity;
    private final String code;
    private final Phrase text;
    private final List<String> points;
    private final List<Integer> observations;
    private final Origin origin;

    /** @param code a stable name for this kind of finding, such as {@code point-undeclared} */
    public Finding(Severity severity, String code, Phrase text) {
        this(severity, code, text, List.of(), List.of(), Origin.NONE);
    }

    private Finding(
            Severity severity,
            String code,
            Phrase text,
            List<String> points,
            List<Integer> observations,
            Origin origin) {
        this.severity = severity;
        this.code = code;
        this.text = text;
        this.points = points;
        this.observations = observations;
        this.origin = origin;
    }

    public Finding aboutPoints(Collection<String> names) {
        return new Finding(severity, code, text, List.copyOf(names), observations, origin);
    }

    /** @param indices positions in the snapshot's list of observations */
    public Finding aboutObservations(Collection<Integer> indices) {
        return new Finding(severity, code, text, points, List.copyOf(indices), origin);
    }

    public Finding at(Origin place) {
        return new Finding(severity, code, text, points, observations, place);
    }

    public Severity severity() {
        return severity;
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    public String code() {
        return code;
    }

    public Phrase text() {
        return text;
    }

    /** The text in English. */
    public String message() {
        return text.english();
    }

    public List<String> points() {
        return points;
    }

    public List<Integer> observations() {
        return observations;
    }

    public Origin origin() {
        return origin;
    }

    /** {@code file:line: severity: message}, as compilers write it. */
    @Override
    public String toString() {
        String place = origin.equals(Origin.NONE) ? "" : origin + ": ";
        return place + severity.name().toLowerCase(Locale.ROOT) + ": " + message();
    }
}
