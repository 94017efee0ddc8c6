package org.heliotrope.ide.grid;

import java.util.Optional;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextLayout;
import org.heliotrope.editor.forms.Look;
import org.heliotrope.editor.forms.Property;
import org.heliotrope.editor.words.Words;
import org.heliotrope.plot.Palette;

/**
 * One painting of the part of a grid that is in view.
 *
 * @param <T> what a row stands for
 */
final class GridPainter<T> {
    private static final Words WORDS = new Words(GridPainter.class);
    private static final int FAILING = 0xFDE7E3;
    private static final int SELECTED = 0xE9E1FD;
    private static final int SUMMARY = 0xEFF1F5;
    private static final int HEADING = 0xDADEE7;
    private static final int LIST_WIDTH = 150;
    private static final int PADDING = Columns.PADDING;

    private final Grid<T> grid;
    private final GC gc;
    private final Rectangle area;

    GridPainter(Grid<T> grid, GC gc) {
        this.grid = grid;
        this.gc = gc;
        area = grid.canvas.getClientArea();
    }

    /** The suggestions stand beside the open cell, where there is room for them whichever row that is in. */
    static Rectangle listBounds(Grid<?> grid) {
        Rectangle cell = grid.cell(grid.cursor.row, grid.cursor.column);
        Rectangle area = grid.canvas.getClientArea();
        int height = grid.editor.suggestions.shown().size() * grid.rowHeight;
        int right = cell.x + cell.width + 2;
        return new Rectangle(
                right + LIST_WIDTH > area.width ? cell.x - LIST_WIDTH - 2 : right,
                Math.max(0, Math.min(cell.y, area.height - height - 1)),
                LIST_WIDTH,
                height);
    }

    void paint() {
        fill(area, Palette.PAPER);
        int last = Math.min(grid.rows().size(), grid.top() + grid.rowsInView());
        for (int row = grid.top(); row <= last; row++) {
            paintRow(row);
        }
        paintHeads();
        if (grid.isInUse() && grid.cursor.row >= grid.top()) {
            Rectangle cell = grid.cell(grid.cursor.row, grid.cursor.column);
            int colour = grid.problem().isEmpty() ? Palette.ACCENT : Look.ERROR;
            outline(new Rectangle(cell.x - 1, cell.y - 1, cell.width, cell.height), colour);
            outline(new Rectangle(cell.x, cell.y, cell.width - 2, cell.height - 2), colour);
        }
        paintSuggestions();
        paintProblem();
    }

    private void paintHeads() {
        fill(new Rectangle(0, 0, area.width, grid.rowHeight), Look.PANEL);
        for (int c = 0; c < grid.columns.count(); c++) {
            Property<T> column = grid.columns.get(c);
            Rectangle cell = grid.cell(grid.top() - 1, c);
            boolean isCurrent = grid.isInUse() && c == grid.cursor.column;
            write(
                    grid.columns.head(c) + grid.host.sortMark(column),
                    cell,
                    column.number().isPresent(),
                    isCurrent ? Palette.ACCENT : Palette.QUIET_TEXT);
            rule(cell, Palette.RULE);
        }
    }

    private void paintRow(int row) {
        boolean isNew = grid.isNewRow(row);
        GridHost.Tone tone =
                isNew ? GridHost.Tone.PLAIN : grid.host.tone(grid.rows().get(row));
        Rectangle number = new Rectangle(0, grid.cell(row, 0).y, grid.columns.gutter(), grid.rowHeight);
        fill(number, grid.cursor.rows.get(row) ? Palette.SELECTION : Look.PANEL);
        write(isNew ? "+" : String.valueOf(row + 1), number, true, isNew ? Palette.ACCENT : Palette.QUIET_TEXT);
        rule(number, Palette.RULE);
        for (int c = 0; c < grid.columns.count() && grid.columns.left(c) < area.width; c++) {
            Rectangle cell = grid.cell(row, c);
            fill(cell, background(row, c, tone));
            write(grid.text(row, c), cell, grid.columns.get(c).number().isPresent(), ink(row, c, tone));
            rule(cell, Palette.GRID);
        }
        if (!isNew) {
            paintCaption(row, tone);
        }
        if (grid.rows().isEmpty()) {
            Rectangle below = new Rectangle(number.width, number.y + 2 * grid.rowHeight, area.width, grid.rowHeight);
            write(WORDS.text("how-to-add"), below, false, Palette.QUIET_TEXT);
        }
    }

    private void paintCaption(int row, GridHost.Tone tone) {
        String caption = grid.host.caption(grid.rows().get(row));
        if (caption.isEmpty()) {
            return;
        }
        int last = grid.columns.count() - 1;
        while (last > 0 && grid.text(row, last).isEmpty()) {
            last--;
        }
        int left = grid.columns.left(last + 1);
        Rectangle rest = new Rectangle(left, grid.cell(row, last).y, area.width - left, grid.rowHeight - 1);
        fill(rest, background(row, grid.columns.count() - 1, tone));
        write(caption, rest, false, tone == GridHost.Tone.FAILS ? Look.ERROR : Palette.TEXT);
    }

    private int background(int row, int column, GridHost.Tone tone) {
        if (grid.isNewRow(row)) {
            return grid.isEditable(row, column) ? Palette.PAPER : Look.PANEL;
        }
        if (grid.cursor.covers(row, column)) {
            return SELECTED;
        }
        return switch (tone) {
            case FAILS -> FAILING;
            case SUMMARY -> SUMMARY;
            case HEADING -> HEADING;
            case PLAIN, OFF -> Palette.PAPER;
        };
    }

    private int ink(int row, int c, GridHost.Tone tone) {
        Property<T> column = grid.columns.get(c);
        if (grid.isNewRow(row)) {
            return grid.newRow.isTyped(column) ? Palette.TEXT : Palette.LINE;
        }
        if (!grid.document.isCurrent() && column.is(Property.Trait.RESULT)) {
            return Palette.STALE;
        }
        return switch (tone) {
            case FAILS -> Look.ERROR;
            case OFF -> Palette.LINE;
            case PLAIN, SUMMARY, HEADING -> Palette.TEXT;
        };
    }

    private void paintSuggestions() {
        Suggestions suggestions = grid.editor.suggestions;
        if (suggestions.isEmpty()) {
            return;
        }
        Rectangle list = listBounds(grid);
        int y = list.y;
        for (String text : suggestions.shown()) {
            Rectangle line = new Rectangle(list.x, y, list.width, grid.rowHeight);
            fill(line, suggestions.chosen().equals(Optional.of(text)) ? Palette.SELECTION : Palette.PAPER);
            write(text, line, false, Palette.TEXT);
            y += grid.rowHeight;
        }
        outline(list, Palette.LINE);
    }

    private void paintProblem() {
        if (grid.problem().isEmpty()) {
            return;
        }
        TextLayout text = new TextLayout(gc.getDevice());
        text.setFont(gc.getFont());
        text.setText(grid.problem());
        text.setWidth(Math.max(50, Math.min(gc.stringExtent(grid.problem()).x + PADDING, area.width - 4 * PADDING)));
        Rectangle cell = grid.cell(grid.cursor.row, grid.cursor.column);
        Rectangle box = new Rectangle(
                0, cell.y + cell.height + 1, text.getWidth() + 2 * PADDING, text.getBounds().height + PADDING);
        box.x = Math.max(0, Math.min(cell.x - 1, area.width - box.width - PADDING));
        if (box.y + box.height > area.height) {
            box.y = cell.y - box.height - 2;
        }
        fill(box, Look.ERROR);
        gc.setForeground(Look.colour(Palette.PAPER));
        text.draw(gc, box.x + PADDING, box.y + PADDING / 2);
        text.dispose();
    }

    /** Text that is too long ends in dots, so that a cut number is never taken for a whole one. */
    private void write(String text, Rectangle cell, boolean toTheRight, int colour) {
        int room = cell.width - 2 * PADDING;
        if (text.isEmpty() || room <= 0) {
            return;
        }
        String shown = text.substring(0, Math.min(text.length(), 200)).replace('\n', ' ');
        int width = gc.stringExtent(shown).x;
        while (width > room && shown.length() > 1) {
            shown = shown.substring(0, shown.length() - 2) + "…";
            width = gc.stringExtent(shown).x;
        }
        gc.setForeground(Look.colour(colour));
        gc.drawString(shown, cell.x + PADDING + (toTheRight ? room - width : 0), cell.y + 1, true);
    }

    private void fill(Rectangle box, int colour) {
        gc.setBackground(Look.colour(colour));
        gc.fillRectangle(box);
    }

    private void outline(Rectangle box, int colour) {
        gc.setForeground(Look.colour(colour));
        gc.drawRectangle(box);
    }

    private void rule(Rectangle cell, int colour) {
        fill(new Rectangle(cell.x, cell.y + cell.height - 1, cell.width, 1), colour);
        fill(new Rectangle(cell.x + cell.width - 1, cell.y, 1, cell.height), colour);
    }
}
