package org.heliotrope.ide.views;

import java.util.List;
import org.heliotrope.editor.books.LevelBook;
import org.heliotrope.editor.books.LevelRow;
import org.heliotrope.editor.document.NetDocument;
import org.heliotrope.editor.forms.RowMaker;
import org.heliotrope.editor.words.Words;

/** The level book: each run from benchmark to benchmark, over the set-ups that it is the sum of. */
public final class LevellingView extends BookView<LevelRow> {
    private static final Words WORDS = new Words(LevellingView.class);

    @Override
    RowMaker<LevelRow> maker(NetDocument document) {
        return new LevelBook(document);
    }

    @Override
    List<LevelRow> items(NetDocument document) {
        return LevelRow.all(document);
    }

    @Override
    String hint() {
        return WORDS.text("levelling-hint");
    }

    @Override
    public String helpTopic() {
        return "ide.md#the-level-book";
    }
}
