package org.heliotrope.editor.forms;

import java.util.Map;
import org.heliotrope.editor.words.Words;

/** Says why the text of a cell is refused, and in which column it stands. */
public final class CellRefusal extends IllegalArgumentException {
    private static final Words WORDS = new Words(CellRefusal.class);
    private static final long serialVersionUID = 1;

    private final String column;

    public CellRefusal(Property<?> column, String reason) {
        super(column.label() + ": " + reason);
        this.column = column.label();
    }

    /** Runs a change, and lays a refusal to this column. */
    public static void at(Property<?> column, Runnable change) {
        try {
            change.run();
        } catch (IllegalArgumentException refused) {
            throw new CellRefusal(column, refused.getMessage());
        }
    }

    /** The text of a cell that may not be left empty. */
    public static String required(Property<?> column, Map<String, String> cells) {
        String text = cells.get(column.label());
        if (text == null) {
            throw new CellRefusal(column, WORDS.text("cell-needed"));
        }
        return text;
    }

    /** The label of the column. */
    public String column() {
        return column;
    }
}
