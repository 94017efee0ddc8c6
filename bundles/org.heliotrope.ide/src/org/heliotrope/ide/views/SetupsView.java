package org.heliotrope.ide.views;

import java.util.List;
import org.heliotrope.editor.books.BookRow;
import org.heliotrope.editor.books.PointingMaker;
import org.heliotrope.editor.books.SetupColumns;
import org.heliotrope.editor.books.SetupRow;
import org.heliotrope.editor.document.NetDocument;
import org.heliotrope.editor.forms.RowMaker;
import org.heliotrope.editor.words.Words;

/** The field book: each set-up with its targets' means, and under each mean its pointings by round and face. */
public final class SetupsView extends BookView<SetupRow> {
    private static final Words WORDS = new Words(SetupsView.class);

    @Override
    RowMaker<SetupRow> maker(NetDocument document) {
        return new PointingMaker(document);
    }

    @Override
    List<SetupRow> items(NetDocument document) {
        return SetupRow.all(document);
    }

    @Override
    String hint() {
        return WORDS.text("setups-hint");
    }

    @Override
    public String caption(SetupRow row) {
        return row.kind() == BookRow.Kind.HEADING ? new SetupColumns(document()).quality(row) : "";
    }

    @Override
    public String helpTopic() {
        return "ide.md#the-field-book";
    }
}
