package org.heliotrope.ide.grid;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.heliotrope.editor.document.NetDocument;
import org.heliotrope.editor.forms.Look;
import org.heliotrope.editor.forms.RowMaker;

/**
 * Rows under heads, with a cursor, and a last row in which a new one is typed. The cursor, the selection and an open cell
 * belong to the things in the rows and not to their places, so they stay right whatever arrives.
 *
 * @param <T> what a row stands for
 */
public final class Grid<T> {
    private static final String KEY = Grid.class.getName();
    private static final int LEADING = 3;

    final NetDocument document;
    final GridHost<T> host;
    final Canvas canvas;
    final Columns<T> columns;
    final Cursor cursor = new Cursor();
    final NewRow<T> newRow;
    final CellEditor<T> editor;
    final int rowHeight;

    private List<T> rows = List.of();
    private int top;

    public Grid(Composite parent, NetDocument document, RowMaker<T> maker, GridHost<T> host) {
        this.document = document;
        this.host = host;
        canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.V_SCROLL | SWT.H_SCROLL | SWT.NO_BACKGROUND);
        canvas.setData(KEY, this);
        canvas.setFont(Look.font(canvas.getFont().getFontData()[0].getHeight() - 1, false));
        GC gc = new GC(canvas);
        rowHeight = gc.stringExtent("0").y + LEADING;
        gc.dispose();
        columns = new Columns<>(canvas);
        newRow = new NewRow<>(maker);
        editor = new CellEditor<>(this, new GridKeys<>(this));
        new GridMouse<>(this);
        canvas.addPaintListener(event -> new GridPainter<>(this, event.gc).paint());
        canvas.addListener(SWT.Resize, event -> scrollTo(top));
        canvas.addListener(SWT.FocusIn, event -> canvas.redraw());
        canvas.addListener(SWT.FocusOut, event -> canvas.redraw());
        canvas.getVerticalBar()
                .addListener(
                        SWT.Selection, event -> scrollTo(canvas.getVerticalBar().getSelection()));
        canvas.getHorizontalBar().addListener(SWT.Selection, event -> {
            columns.scrollTo(canvas.getHorizontalBar().getSelection());
            scrollTo(top);
        });
        show(maker, List.of(), Map.of());
    }

    /** The grid that a control is, or is the open cell of. */
    public static Optional<Grid<?>> of(@Nullable Control control) {
        Control canvas = control instanceof Text ? control.getParent() : control;
        return canvas != null && canvas.getData(KEY) instanceof Grid<?> grid ? Optional.of(grid) : Optional.empty();
    }

    public Control control() {
        return canvas;
    }

    public Ranges<T> ranges() {
        return new Ranges<>(this);
    }

    public List<T> rows() {
        return rows;
    }

    public boolean isInUse() {
        return canvas.isFocusControl() || editor.isOpen() || newRow.isBegun();
    }

    /** Shows other rows or columns. What is typed stays as it is. */
    public void show(RowMaker<T> maker, List<T> next, Map<String, String> carriedOver) {
        Set<T> selected = new HashSet<>(selectedRows());
        boolean wasOnNewRow = isNewRow(cursor.row) && (!rows.isEmpty() || isInUse());
        int row = placeIn(next, cursor.row);
        cursor.anchorRow = placeIn(next, cursor.anchorRow);
        cursor.row = wasOnNewRow ? next.size() : row;
        rows = next;
        cursor.rows = placesOf(selected::contains);
        newRow.follow(maker, carriedOver);
        chooseColumns();
        if (editor.isOpen()) {
            editor.follow();
        }
    }

    /** Shows the values as they now are. */
    public void refresh() {
        columns.measure(rows, newRow.prototype());
        scrollTo(top);
    }

    /** Follows a selection that was made elsewhere. */
    public void showSelection(Predicate<T> isSelected) {
        BitSet wanted = placesOf(isSelected);
        if (wanted.equals(cursor.rows.get(0, rows.size())) || editor.isPending()) {
            return;
        }
        editor.close();
        if (!wanted.isEmpty()) {
            cursor.moveTo(wanted.nextSetBit(0), cursor.column);
            cursor.isWholeRows = true;
            reveal();
        }
        cursor.rows = wanted;
        canvas.redraw();
    }

    public List<T> selectedRows() {
        return cursor.rows.get(0, rows.size()).stream().mapToObj(rows::get).toList();
    }

    /** Selects the rows that are shown, and none that a filter hides. */
    public void selectAll() {
        select(() -> {
            cursor.rows.clear();
            cursor.rows.set(0, rows.size());
            cursor.isWholeRows = true;
        });
    }

    public void edit() {
        editor.open(Optional.empty());
    }

    public void sort() {
        host.sortBy(columns.get(cursor.column));
    }

    /** Takes back the last cell typed in the new row, and says whether there was one. */
    public boolean undoTyping() {
        boolean isBegun = newRow.isBegun();
        newRow.dropLastCell();
        editor.explain("");
        document.typing().changed();
        chooseColumns();
        return isBegun;
    }

    /** The row at the cursor, unless that is the new row. */
    public Optional<T> current() {
        return isNewRow(cursor.row) ? Optional.empty() : Optional.of(rows.get(cursor.row));
    }

    /** Why the last thing typed was refused, or nothing. */
    public String problem() {
        return editor.problem();
    }

    public int rowsInView() {
        return Math.max(1, canvas.getClientArea().height / rowHeight - 1);
    }

    /** Where a cell is, in view or not. The heads are in the row before the top one. */
    public Rectangle cell(int row, int column) {
        return new Rectangle(columns.left(column), (row - top + 1) * rowHeight, columns.width(column), rowHeight);
    }

    public void scrollTo(int row) {
        top = Math.max(0, Math.min(row, rows.size() + 1 - rowsInView()));
        columns.scrollTo(columns.scrolled());
        canvas.getVerticalBar().setValues(top, 0, rows.size() + 1, rowsInView(), 1, rowsInView());
        canvas.getHorizontalBar().setValues(columns.scrolled(), 0, columns.mostScrolled() + 4, 4, 1, 4);
        editor.place();
        canvas.redraw();
    }

    /** After the user has sorted or filtered, the first row is the one to look at. */
    public void rewind() {
        if (cursor.rows.get(0, rows.size()).isEmpty() && !editor.isOpen() && !newRow.isBegun()) {
            cursor.moveTo(0, cursor.column);
            cursor.rows.clear();
        }
        scrollTo(0);
    }

    int top() {
        return top;
    }

    boolean isNewRow(int row) {
        return row >= rows.size();
    }

    boolean isEditable(int row, int column) {
        return isNewRow(row)
                ? newRow.takes(columns.get(column))
                : columns.get(column).isEditableFor(rows.get(row));
    }

    String text(int row, int column) {
        return isNewRow(row)
                ? newRow.text(columns.get(column))
                : columns.get(column).text(rows.get(row));
    }

    /** Puts the cursor on a cell, or as near as the grid allows. Within the new row this does not yet add it. */
    void moveTo(int row, int column, boolean extend) {
        int toRow = Math.max(0, Math.min(row, rows.size()));
        int toColumn = Math.max(0, Math.min(column, columns.count() - 1));
        if (isNewRow(cursor.row) && isNewRow(toRow) && newRow.isBegun()) {
            cursor.moveTo(toRow, toColumn);
        } else if (extend) {
            select(() -> cursor.extendTo(Math.min(toRow, rows.size()), toColumn));
        } else {
            select(() -> cursor.moveTo(Math.min(toRow, rows.size()), toColumn));
        }
        reveal();
    }

    /** Changes the selection, unless something that was typed is refused. */
    void select(Runnable change) {
        if (document.typing().commit().isEmpty()) {
            editor.close();
            change.run();
            host.selected(selectedRows());
            canvas.redraw();
        }
    }

    void reveal() {
        columns.reveal(cursor.column);
        scrollTo(Math.max(Math.min(top, cursor.row), cursor.row + 1 - rowsInView()));
    }

    /** The cursor keeps to its column as others come and go. */
    void chooseColumns() {
        String current = columns.count() == 0 ? "" : columns.get(cursor.column).label();
        columns.choose(newRow.maker().columns(), rows, newRow.prototype());
        int column =
                columns.indexOf(current) >= 0 ? columns.indexOf(current) : Math.min(cursor.column, columns.count() - 1);
        if (column != cursor.column || cursor.anchorColumn >= columns.count()) {
            cursor.column = column;
            cursor.anchorColumn = column;
        }
        refresh();
    }

    /** Where the thing in a row is among other rows; if it is gone, the same place. */
    private int placeIn(List<T> next, int row) {
        int place = isNewRow(row) ? -1 : next.indexOf(rows.get(row));
        return place >= 0 ? place : Math.min(row, next.size());
    }

    private BitSet placesOf(Predicate<T> wanted) {
        BitSet places = new BitSet();
        for (int row = 0; row < rows.size(); row++) {
            places.set(row, wanted.test(rows.get(row)));
        }
        return places;
    }
}
