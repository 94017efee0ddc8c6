package org.heliotrope.ide.views;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.heliotrope.editor.books.BookRow;
import org.heliotrope.editor.words.Words;

/**
 * A table whose readings stand under their means or sections.
 *
 * @param <T> its kind of row
 */
abstract class BookView<T extends BookRow> extends TableView<T> {
    private static final Words WORDS = new Words(BookView.class);

    @Override
    final List<? extends EObject> itemsOf(T row) {
        return row.items();
    }

    @Override
    final boolean isSelected(T row) {
        return row.isIn(document().selection());
    }

    @Override
    final String searched(T row) {
        if (row.kind() == BookRow.Kind.HEADING) {
            return row.names();
        }
        boolean fails = row.withSummary().stream()
                .anyMatch(each -> each.fails(document().outcome()));
        return row.names()
                + (row.withSummary().size() == 1 ? " " + WORDS.text("means") : "")
                + (fails ? " " + WORDS.text("fails") : "")
                + (row.isOff() ? " " + WORDS.text("off") : "");
    }

    @Override
    public final Tone tone(T row) {
        if (row.isOff()) {
            return Tone.OFF;
        }
        if (row.fails(document().outcome())) {
            return Tone.FAILS;
        }
        return switch (row.kind()) {
            case HEADING -> Tone.HEADING;
            case SUMMARY -> Tone.SUMMARY;
            case READING, NEW -> Tone.PLAIN;
        };
    }
}
