package org.heliotrope.ide.epochs;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.heliotrope.document.Column;
import org.heliotrope.document.Row;
import org.heliotrope.editor.forms.Look;
import org.heliotrope.editor.words.Words;
import org.heliotrope.epochs.analysis.EpochPair;
import org.heliotrope.epochs.project.PointNames;
import org.heliotrope.epochs.report.PairTables;
import org.heliotrope.epochs.report.Phrasing;
import org.heliotrope.plot.Palette;

/** The displacements of one pair of epochs, with a tick for each reference point. */
final class PointTable {
    private static final Words WORDS = ComparisonDocument.WORDS;

    private final Table table;
    private final ComparisonDocument document;
    private List<Row> rows = List.of();
    private List<Column> columns = List.of();
    private boolean isStale;

    PointTable(Composite parent, ComparisonDocument document, Consumer<String> onSelect) {
        this.document = document;
        table = new Table(parent, SWT.CHECK | SWT.VIRTUAL | SWT.SINGLE | SWT.FULL_SELECTION);
        table.setHeaderVisible(true);
        table.addListener(SWT.SetData, event -> fill((TableItem) event.item, rows.get(event.index)));
        table.addListener(SWT.Selection, event -> {
            String name = ((TableItem) event.item).getText();
            if (event.detail == SWT.CHECK) {
                document.toggleReference(name);
            }
            onSelect.accept(name);
        });
    }

    void show(Phrasing words, EpochPair pair) {
        org.heliotrope.document.Table content = new PairTables(words, pair).brief(pair.displacements());
        rows = content.rows();
        isStale = false;
        if (!content.columns().equals(columns)) {
            columns = content.columns();
            Stream.of(table.getColumns()).forEach(TableColumn::dispose);
            for (Column column : columns) {
                TableColumn head = new TableColumn(table, column.numeric() ? SWT.RIGHT : SWT.LEFT);
                String unit = table.getColumnCount() == 2 ? " [" + column.unit() + "]" : "";
                head.setText(table.getColumnCount() == 1 ? WORDS.text("reference-column") : column.title() + unit);
                head.pack();
                head.setWidth(Math.max(head.getWidth(), column.numeric() ? 58 : 100));
            }
        }
        table.setItemCount(rows.size());
        table.clearAll();
    }

    /** Takes the figures away. The ticks stay, so that too few reference points can be made more. */
    void markStale() {
        isStale = true;
        table.clearAll();
    }

    void select(String name) {
        for (int index = 0; index < rows.size(); index++) {
            if (rows.get(index).cells().get(0).equals(name)) {
                table.setSelection(index);
            }
        }
    }

    private void fill(TableItem item, Row row) {
        PointNames reference = document.monitoring().choices().reference();
        item.setText(row.cells().subList(0, isStale ? 1 : row.cells().size()).toArray(String[]::new));
        item.setChecked(reference.isEmpty() || reference.contains(row.cells().get(0)));
        item.setForeground(Look.colour(row.kind() == Row.Kind.FLAGGED && !isStale ? Palette.BLUE : Palette.TEXT));
    }
}
