package org.heliotrope.ide.views;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.heliotrope.editor.MapViewer;
import org.heliotrope.editor.document.NetDocument;
import org.heliotrope.editor.forms.Field;
import org.heliotrope.editor.forms.Look;
import org.heliotrope.editor.forms.Property;
import org.heliotrope.plot.Palette;

/**
 * A virtual table that can be sorted, filtered and edited, and shares the selection.
 *
 * @param <T> what a row stands for
 */
abstract class TableView<T extends EObject> extends DocumentView {
    /** GTK takes seconds to make a longer table, even a virtual one. Sorting and filtering work on all rows. */
    private static final int MOST_ROWS = 20_000;

    private static final int SAMPLE = 60;

    private List<Property<T>> columns = List.of();
    private List<T> rows = List.of();
    private RowOrder order = RowOrder.NATURAL;
    private Table table;
    private CLabel note;
    private CellEditing editing;
    private String count = "";

    abstract List<Property<T>> columns(NetDocument document);

    abstract List<T> items(NetDocument document);

    /** The text in which the filter looks. */
    abstract String searched(NetDocument document, T item);

    abstract int colour(NetDocument document, T item);

    /** May add one control beside the filter. */
    void addTools(Composite bar, NetDocument document) {}

    @Override
    final void create(Composite parent, NetDocument document) {
        Composite bar = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).margins(6, 3).applyTo(bar);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        Text filter = new Text(bar, SWT.SEARCH | SWT.ICON_CANCEL);
        filter.setMessage("Filter");
        GridDataFactory.swtDefaults().hint(180, SWT.DEFAULT).applyTo(filter);
        note = new CLabel(bar, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(note);
        addTools(bar, document);
        table = new Table(parent, SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION);
        table.setHeaderVisible(true);
        GridDataFactory.fillDefaults().grab(true, true).hint(50, 50).applyTo(table);
        editing = new CellEditing(document, table, this::explain);
        order = RowOrder.NATURAL;
        rows = List.of();
        columns = columns(document);
        for (int c = 0; c < columns.size(); c++) {
            int index = c;
            TableColumn column = new TableColumn(table, columns.get(c).number().isPresent() ? SWT.RIGHT : SWT.LEFT);
            column.addListener(
                    SWT.Selection,
                    event -> reorder(
                            document, order.clicked(index, columns.get(index).label())));
        }
        // GTK stretches the last column, which would pull its figures away from the rest.
        new TableColumn(table, SWT.NONE).setWidth(16);
        filter.addModifyListener(
                event -> reorder(document, new RowOrder(order.column(), order.descending(), filter.getText())));
        table.addListener(SWT.SetData, event -> fill(document, (TableItem) event.item, event.index));
        table.addListener(
                SWT.Selection,
                event -> document.select(Arrays.stream(table.getSelectionIndices())
                        .sorted()
                        .mapToObj(rows::get)
                        .toList()));
        table.addListener(SWT.MouseDoubleClick, this::edit);
        offerOperations(table);
    }

    @Override
    final void update(NetDocument document, Set<NetDocument.Change> changes) {
        if (changes.contains(NetDocument.Change.CONTENT)
                || changes.contains(NetDocument.Change.RESULT)
                        && (order.column() >= 0 || !order.filter().isBlank())) {
            reorder(document, order);
        } else if (changes.contains(NetDocument.Change.RESULT)) {
            sizeColumns();
            table.clearAll();
        }
        if (changes.contains(NetDocument.Change.SELECTION)) {
            showSelection(document, true);
        }
    }

    private void reorder(NetDocument document, RowOrder next) {
        editing.close();
        boolean isOther = !next.equals(order);
        order = next;
        columns = columns(document);
        List<T> all = items(document);
        List<T> matching = order.apply(all, columns, item -> searched(document, item));
        rows = matching.subList(0, Math.min(MOST_ROWS, matching.size()));
        count = (rows.size() == all.size() ? "" : rows.size() + " of ") + all.size() + " rows"
                + (rows.size() < matching.size()
                        ? "; sort or filter to see others"
                        : ". Double-click a cell to edit it, or paste from a spreadsheet.");
        explain("");
        table.setItemCount(rows.size());
        table.setSortColumn(order.column() < 0 ? null : table.getColumn(order.column()));
        table.setSortDirection(order.descending() ? SWT.DOWN : SWT.UP);
        sizeColumns();
        table.clearAll();
        showSelection(document, false);
        if (isOther) {
            table.setTopIndex(0);
        }
    }

    /** Fits each column to a sample of the rows, and hides those that apply to none of them. */
    private void sizeColumns() {
        List<T> sample = IntStream.range(0, Math.min(SAMPLE, rows.size()))
                .mapToObj(i -> rows.get((int) ((long) i * rows.size() / Math.min(SAMPLE, rows.size()))))
                .toList();
        GC gc = new GC(table);
        for (int c = 0; c < columns.size(); c++) {
            Property<T> column = columns.get(c);
            String units = sample.stream()
                    .filter(column::appliesTo)
                    .map(column::unit)
                    .filter(unit -> !unit.isEmpty())
                    .distinct()
                    .collect(Collectors.joining(", "));
            String head = column.label() + (units.isEmpty() ? "" : " [" + units + "]");
            String longest = sample.stream()
                    .map(column::text)
                    .max(Comparator.comparingInt(String::length))
                    .orElse("");
            boolean applies = rows.isEmpty() ? c < 8 : rows.stream().anyMatch(column::appliesTo);
            table.getColumn(c).setText(head);
            table.getColumn(c)
                    .setWidth(
                            applies
                                    ? Math.min(
                                            300,
                                            Math.max(
                                                    gc.stringExtent(head).x + (c == order.column() ? 38 : 20),
                                                    gc.stringExtent(longest).x + 22))
                                    : 0);
        }
        gc.dispose();
    }

    private void fill(NetDocument document, TableItem row, int index) {
        if (index < 0 || index >= rows.size()) {
            return;
        }
        T item = rows.get(index);
        row.setText(columns.stream().map(column -> column.text(item)).toArray(String[]::new));
        row.setForeground(Look.colour(colour(document, item)));
        for (int c = 0; c < columns.size() && !document.isCurrent(); c++) {
            if (!columns.get(c).isEditable() && columns.get(c).number().isPresent()) {
                row.setForeground(c, Look.colour(Palette.STALE));
            }
        }
    }

    private void showSelection(NetDocument document, boolean reveal) {
        int[] wanted = IntStream.range(0, rows.size())
                .filter(row -> document.selection().contains(rows.get(row)))
                .toArray();
        if (!Arrays.equals(
                wanted, Arrays.stream(table.getSelectionIndices()).sorted().toArray())) {
            table.deselectAll();
            table.select(wanted);
        }
        if (reveal && wanted.length > 0 && !table.isFocusControl()) {
            table.setTopIndex(Math.max(0, wanted[0] - 1));
        }
    }

    private void edit(Event click) {
        TableItem item = table.getItem(new org.eclipse.swt.graphics.Point(click.x, click.y));
        for (int c = 0; item != null && c < columns.size(); c++) {
            if (item.getBounds(c).contains(click.x, click.y)) {
                Field field = columns.get(c).of(rows.get(table.indexOf(item)));
                if (field.setter().isEmpty()) {
                    map().ifPresent(MapViewer::zoomToSelection);
                }
                editing.open(item, c, field);
            }
        }
    }

    private void explain(String problem) {
        note.setText(Look.literal(problem.isEmpty() ? count : problem));
        note.setForeground(Look.colour(problem.isEmpty() ? Palette.QUIET_TEXT : Look.ERROR));
    }
}
