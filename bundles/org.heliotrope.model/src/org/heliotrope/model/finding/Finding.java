package org.heliotrope.model.finding;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.heliotrope.model.edit.Edit;

/** Something that the user should know, with what it concerns and what to do next. Immutable. */
public final class Finding {
    private final Severity severity;
    private final String code;
    private final Phrase text;
    private final List<String> points;
    private final List<Integer> observations;
    private final Origin origin;
    private final Optional<Fix> fix;
    private final Optional<String> reason;

    /** @param code a stable name for this kind of finding, such as {@code point-undeclared} */
    public Finding(Severity severity, String code, Phrase text) {
        this(severity, code, text, List.of(), List.of(), Origin.NONE, Optional.empty(), Optional.empty());
    }

    private Finding(
            Severity severity,
            String code,
            Phrase text,
            List<String> points,
            List<Integer> observations,
            Origin origin,
            Optional<Fix> fix,
            Optional<String> reason) {
        this.fix = fix;
        this.reason = reason;
        this.severity = severity;
        this.code = code;
        this.text = text;
        this.points = points;
        this.observations = observations;
        this.origin = origin;
    }

    public Finding aboutPoints(Collection<String> names) {
        return new Finding(severity, code, text, List.copyOf(names), observations, origin, fix, reason);
    }

    /** @param indices positions in the snapshot's list of observations */
    public Finding aboutObservations(Collection<Integer> indices) {
        return new Finding(severity, code, text, points, List.copyOf(indices), origin, fix, reason);
    }

    public Finding at(Origin place) {
        return new Finding(severity, code, text, points, observations, place, fix, reason);
    }

    public Finding withFix(Phrase label, Consumer<Edit> change) {
        return new Finding(
                severity, code, text, points, observations, origin, Optional.of(new Fix(label, change)), reason);
    }

    /** The same warning, accepted by the user. */
    public Finding accepted(String why) {
        return new Finding(severity, code, text, points, observations, origin, fix, Optional.of(why));
    }

    /** Why the user accepted it, if that is so. */
    public Optional<String> reason() {
        return reason;
    }

    /** Whether it is an error, or a warning that nobody has accepted. */
    public boolean isOpen() {
        return severity != Severity.INFO && reason.isEmpty();
    }

    public Optional<Fix> fix() {
        return fix;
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
        String accepted = reason.map(why -> " Accepted: " + why).orElse("");
        return place + severity.name().toLowerCase(Locale.ROOT) + ": " + message() + accepted;
    }
}
