package org.heliotrope.ide.imports;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.heliotrope.editor.forms.Look;
import org.heliotrope.io.TablePreview;

/** The first rows of a file, under a choice for each column if it is a table. */
final class RowsPreview {
    private static final int MOST_COLUMNS = 40;
    private static final int COLUMN_WIDTH = 112;

    private final ScrolledComposite scroller;
    private final Display display;
    private final Consumer<String> mapped;
    private Optional<TablePreview> shown = Optional.empty();

    /** @param mapped is given the value of the option {@code columns} */
    RowsPreview(Composite parent, Consumer<String> mapped) {
        this.mapped = mapped;
        display = parent.getDisplay();
        scroller = new ScrolledComposite(parent, SWT.H_SCROLL | SWT.BORDER);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        GridDataFactory.fillDefaults().grab(true, true).hint(200, 100).applyTo(scroller);
    }

    /** May be called from any thread. */
    void showSoon(TablePreview preview) {
        display.asyncExec(() -> {
            if (!scroller.isDisposed() && !shown.equals(Optional.of(preview))) {
                shown = Optional.of(preview);
                show(preview);
            }
        });
    }

    private void show(TablePreview preview) {
        Stream.of(scroller.getChildren()).forEach(Control::dispose);
        int count = Math.max(1, Math.min(MOST_COLUMNS, preview.meanings().size()));
        Composite page = Look.sheet(scroller);
        GridLayoutFactory.fillDefaults().numColumns(count).spacing(0, 2).applyTo(page);
        List<Combo> combos = new ArrayList<>();
        for (String meaning : preview.choices().isEmpty()
                ? List.<String>of()
                : preview.meanings().stream().limit(count).toList()) {
            Combo combo = new Combo(page, SWT.READ_ONLY);
            combo.setItems(preview.choices().toArray(String[]::new));
            combo.select(combo.indexOf(meaning));
            combo.setData("Column " + (combos.size() + 1));
            GridDataFactory.swtDefaults().hint(COLUMN_WIDTH, SWT.DEFAULT).applyTo(combo);
            combo.addListener(
                    SWT.Selection,
                    event -> mapped.accept(combos.stream()
                            .map(each -> each.getText().isEmpty() ? "-" : each.getText())
                            .collect(Collectors.joining(","))));
            combos.add(combo);
        }
        Table table = new Table(page, SWT.NO_SCROLL | SWT.V_SCROLL);
        table.setLinesVisible(!combos.isEmpty());
        table.setFont(combos.isEmpty() ? JFaceResources.getTextFont() : null);
        GridDataFactory.fillDefaults()
                .span(count, 1)
                .grab(true, true)
                .hint(100, 100)
                .applyTo(table);
        page.layout();
        IntStream.range(0, count)
                .forEach(column -> new TableColumn(table, SWT.LEFT)
                        .setWidth(
                                combos.isEmpty() ? 1500 : combos.get(column).computeSize(COLUMN_WIDTH, SWT.DEFAULT).x));
        preview.rows()
                .forEach(row -> new TableItem(table, SWT.NONE)
                        .setText(row.stream().limit(count).toArray(String[]::new)));
        scroller.setContent(page);
        scroller.setMinWidth(
                Stream.of(table.getColumns()).mapToInt(TableColumn::getWidth).sum());
    }
}
