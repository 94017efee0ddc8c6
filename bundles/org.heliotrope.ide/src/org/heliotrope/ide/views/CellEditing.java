package org.heliotrope.ide.views;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.TableEditor;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.heliotrope.editor.document.NetDocument;
import org.heliotrope.editor.forms.Field;
import org.heliotrope.editor.forms.Look;

/** Edits one cell of a table in place. A refused value stays in the cell, with the reason in a line above the table. */
final class CellEditing {
    private final NetDocument document;
    private final Table table;
    private final TableEditor editor;
    private final Consumer<String> explain;

    CellEditing(NetDocument document, Table table, Consumer<String> explain) {
        this.document = document;
        this.table = table;
        this.explain = explain;
        editor = new TableEditor(table);
        editor.grabHorizontal = true;
    }

    void open(TableItem item, int column, Field field) {
        close();
        if (field.setter().isEmpty()) {
            return;
        }
        if (!field.choices().isEmpty()) {
            choose(field);
            return;
        }
        String before = field.text().get();
        Text text = new Text(table, SWT.NONE);
        text.setText(before);
        text.selectAll();
        Runnable accept = () -> {
            Optional<String> refusal = text.getText().equals(before) ? Optional.empty() : set(field, text.getText());
            refusal.ifPresentOrElse(
                    reason -> {
                        text.setForeground(Look.colour(Look.ERROR));
                        explain.accept(Look.sentence(reason));
                    },
                    this::close);
        };
        text.addListener(
                SWT.FocusOut,
                event -> table.getDisplay().asyncExec(() -> {
                    if (!text.isDisposed()) {
                        accept.run();
                    }
                }));
        text.addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_RETURN || event.detail == SWT.TRAVERSE_ESCAPE) {
                Runnable action = event.detail == SWT.TRAVERSE_RETURN ? accept : this::close;
                event.doit = true;
                event.detail = SWT.TRAVERSE_NONE;
                action.run();
            }
        });
        editor.setEditor(text, item, column);
        text.setFocus();
    }

    void close() {
        Control open = editor.getEditor();
        if (open != null && !open.isDisposed()) {
            if (open.isFocusControl()) {
                table.forceFocus();
            }
            open.dispose();
            explain.accept("");
        }
    }

    private void choose(Field field) {
        Menu menu = new Menu(table);
        for (String choice : field.choices()) {
            MenuItem item = new MenuItem(menu, SWT.CHECK);
            item.setText(Look.literal(choice));
            item.setSelection(choice.equals(field.text().get()));
            item.addListener(SWT.Selection, event -> set(field, choice).ifPresent(explain));
        }
        menu.addListener(SWT.Hide, event -> table.getDisplay().timerExec(500, menu::dispose));
        menu.setVisible(true);
    }

    private Optional<String> set(Field field, String text) {
        return document.apply(
                "Edit " + field.label(), edit -> field.setter().orElseThrow().accept(edit, text));
    }
}
