package org.heliotrope.editor.books;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.heliotrope.editor.document.Outcome;
import org.heliotrope.model.Observation;

/** A row of a book. Rows are made anew after each edit; two are equal if they are of one kind and begin with the same thing. */
public abstract class BookRow {
    /** What a row holds. */
    public enum Kind {
        /** A set-up, over its sights. */
        HEADING,
        /** A mean or a section, over the readings that it is made of. */
        SUMMARY,
        /** A pointing, or one set-up of a level. */
        READING,
        /** The one that is being typed. */
        NEW
    }

    final Kind kind;
    final List<Observation> readings;
    private final EObject anchor;

    BookRow(Kind kind, EObject anchor, List<Observation> readings) {
        this.kind = kind;
        this.anchor = anchor;
        this.readings = readings;
    }

    public final Kind kind() {
        return kind;
    }

    /** What selecting the row selects. */
    public final List<? extends EObject> items() {
        return kind == Kind.HEADING ? List.of(anchor) : readings;
    }

    public final boolean isIn(Set<EObject> selection) {
        return kind == Kind.READING ? readings.stream().anyMatch(selection::contains) : selection.containsAll(items());
    }

    public final boolean isOff() {
        return readings.stream().noneMatch(Observation::isEnabled);
    }

    /** Whether it exceeds a tolerance, strays, or fails its test in the net. */
    public abstract boolean fails(Optional<Outcome> outcome);

    /** The names by which a filter finds it. A row has all those of the rows that it stands under. */
    public abstract String names();

    /** Itself, and the mean or the section that it went into. */
    public abstract List<BookRow> withSummary();

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof BookRow row && row.kind == kind && row.anchor == anchor;
    }

    @Override
    public final int hashCode() {
        return 31 * anchor.hashCode() + kind.ordinal();
    }
}
