package org.heliotrope.ide.views;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Composite;
import org.heliotrope.editor.document.NetDocument;
import org.heliotrope.editor.forms.Property;
import org.heliotrope.editor.forms.RowMaker;
import org.heliotrope.editor.words.Words;
import org.heliotrope.ide.KeyContexts;
import org.heliotrope.ide.grid.Grid;
import org.heliotrope.ide.grid.GridHost;

/**
 * A table of one kind of thing that can be sorted, filtered and typed in, and shares the selection. While the user works in it
 * the rows keep their places, as in a spreadsheet.
 *
 * @param <T> what a row stands for
 */
public abstract class TableView<T> extends DocumentView implements GridHost<T> {

    private static final Words WORDS = new Words(TableView.class);

    private FilterField filter;
    private Optional<Grid<T>> grid = Optional.empty();
    private RowOrder order = RowOrder.NATURAL;
    private List<T> all = List.of();
    private Optional<T> lastAdded = Optional.empty();

    abstract RowMaker<T> maker(NetDocument document);

    abstract List<T> items(NetDocument document);

    /** What selecting a row selects. */
    abstract List<? extends EObject> itemsOf(T row);

    boolean isSelected(T row) {
        return document().selection().containsAll(itemsOf(row));
    }

    /** What stands beside the filter. */
    String hint() {
        return WORDS.text("table-hint");
    }

    /** The text in which the filter looks. */
    abstract String searched(T item);

    @Override
    public final Optional<Grid<?>> grid() {
        return grid.map(Function.identity());
    }

    public final void focusFilter() {
        if (grid.isPresent()) {
            filter.focus();
        }
    }

    @Override
    public String helpTopic() {
        return "ide.md#tables";
    }

    /** Only rows that are shown, so that no command given here reaches what the filter hides. */
    @Override
    final List<EObject> subjects(NetDocument document) {
        return itemsIn(grid.orElseThrow().rows())
                .filter(document.selection()::contains)
                .distinct()
                .toList();
    }

    @Override
    final void create(Composite parent, NetDocument document) {
        order = RowOrder.NATURAL;
        all = List.of();
        lastAdded = Optional.empty();
        filter = new FilterField(parent, words -> reorder(order.filtered(words)), this::setFocus);
        Grid<T> made = new Grid<>(parent, document, maker(document), this);
        grid = Optional.of(made);
        GridDataFactory.fillDefaults().grab(true, true).hint(50, 50).applyTo(made.control());
        offerCommands(made.control(), KeyContexts.TABLE);
        made.control().addDisposeListener(event -> grid = Optional.empty());
    }

    @Override
    final void update(NetDocument document, Set<NetDocument.Change> changes) {
        Grid<T> shown = grid.orElseThrow();
        boolean mayReorder = changes.contains(NetDocument.Change.RESULT) && !order.isNatural() && !shown.isInUse();
        if (changes.contains(NetDocument.Change.CONTENT) || mayReorder) {
            showRows(shown.isInUse());
        } else if (changes.contains(NetDocument.Change.RESULT)) {
            shown.refresh();
        }
        followSelection();
    }

    @Override
    public Tone tone(T row) {
        return Tone.PLAIN;
    }

    @Override
    public final void selected(List<T> rows) {
        document().select(itemsIn(rows).toList());
    }

    @Override
    public final void added(T row) {
        lastAdded = Optional.of(row);
        showRows(true);
    }

    /** If edits have put the rows out of order, the first click puts them back. */
    @Override
    public final void sortBy(Property<T> column) {
        boolean isOutOfOrder = order.column().equals(column.label())
                && !ordered(items(document())).equals(grid.orElseThrow().rows());
        reorder(isOutOfOrder ? order : order.clicked(column));
    }

    @Override
    public final String sortMark(Property<T> column) {
        if (!order.column().equals(column.label())) {
            return "";
        }
        return order.descending() ? " ▼" : " ▲";
    }

    /** Rows may overlap, as a mean and its pointings do. The user's own choice among them stays. */
    private void followSelection() {
        Grid<T> shown = grid.orElseThrow();
        if (!itemsIn(shown.selectedRows())
                .collect(Collectors.toSet())
                .equals(document().selection())) {
            shown.showSelection(this::isSelected);
        }
    }

    private Stream<EObject> itemsIn(List<T> rows) {
        return rows.stream().flatMap(row -> itemsOf(row).stream());
    }

    private void reorder(RowOrder next) {
        order = next;
        showRows(false);
        followSelection();
        grid.orElseThrow().rewind();
    }

    private void showRows(boolean inTheirPlaces) {
        List<T> items = items(document());
        List<T> rows = inTheirPlaces && !order.isNatural() ? keptInPlace(items) : ordered(items);
        all = items;
        RowMaker<T> maker = maker(document());
        lastAdded = lastAdded.map(items::indexOf).filter(place -> place >= 0).map(items::get);
        Optional<T> last =
                lastAdded.or(() -> rows.isEmpty() ? Optional.empty() : Optional.of(rows.get(rows.size() - 1)));
        grid.orElseThrow().show(maker, rows, last.map(maker::carriedOver).orElse(Map.of()));
        filter.showCount(rows.size(), all.size(), hint());
    }

    private List<T> ordered(List<T> items) {
        return order.apply(items, maker(document()).columns(), this::searched);
    }

    /** The present rows that still exist, and after them the new ones that pass the filter or were typed here. */
    private List<T> keptInPlace(List<T> items) {
        Map<T, T> existing = new HashMap<>();
        items.forEach(item -> existing.put(item, item));
        Set<T> rows = grid.orElseThrow().rows().stream()
                .filter(existing::containsKey)
                .map(existing::get)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        Set<T> known = new HashSet<>(all);
        List<T> fresh = items.stream().filter(item -> !known.contains(item)).toList();
        rows.addAll(ordered(fresh));
        lastAdded.filter(fresh::contains).ifPresent(rows::add);
        return List.copyOf(rows);
    }
}
