package org.heliotrope.editor.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Text;
import org.heliotrope.model.edit.Edit;
import org.heliotrope.plot.Palette;

/** Rows of labelled fields. Only what the user changed is applied, and a refusal is explained under its field. */
public final class Form {
    private static final int FIELD_WIDTH = 110;

    private final Composite body;
    private final List<Row> rows = new ArrayList<>();

    private final class Row {
        private Field field;
        private final Control control;
        private final Label problem;
        private String shown = "";

        Row(Field field) {
            this.field = field;
            Label label = new Label(body, SWT.NONE);
            label.setText(Look.literal(field.label()));
            label.setForeground(Look.colour(Palette.QUIET_TEXT));
            GridDataFactory.swtDefaults()
                    .align(SWT.BEGINNING, field.isLong() ? SWT.BEGINNING : SWT.CENTER)
                    .applyTo(label);
            if (field.setter().isEmpty()) {
                control = new Label(body, field.isLong() ? SWT.WRAP : SWT.NONE);
            } else if (field.choices().isEmpty()) {
                control =
                        new Text(body, field.isLong() ? SWT.BORDER | SWT.MULTI | SWT.WRAP | SWT.V_SCROLL : SWT.BORDER);
            } else {
                Combo combo = new Combo(body, SWT.READ_ONLY);
                combo.setItems(field.choices().toArray(String[]::new));
                // Scrolling past a choice must not change it.
                combo.addListener(SWT.MouseWheel, event -> event.doit = false);
                control = combo;
            }
            control.setData(field.label());
            if (control instanceof Text text) {
                TextHistory.of(text);
            }
            // Typing after Tab must replace a number, not run on into it.
            if (control instanceof Text text && (text.getStyle() & SWT.MULTI) == 0) {
                text.addListener(SWT.FocusIn, event -> {
                    if (typed().equals(shown)) {
                        text.selectAll();
                    }
                });
                text.addListener(SWT.FocusOut, event -> text.clearSelection());
            }
            GridDataFactory.fillDefaults()
                    .align(SWT.FILL, SWT.CENTER)
                    .grab(true, false)
                    .hint(
                            FIELD_WIDTH,
                            control instanceof Text && (control.getStyle() & SWT.MULTI) != 0 ? 90 : SWT.DEFAULT)
                    .applyTo(control);
            Label unit = new Label(body, SWT.NONE);
            unit.setText(field.unit());
            unit.setForeground(Look.colour(Palette.QUIET_TEXT));
            problem = new Label(body, SWT.WRAP);
            problem.setForeground(Look.colour(Look.ERROR));
            GridDataFactory.fillDefaults()
                    .span(3, 1)
                    .hint(FIELD_WIDTH, SWT.DEFAULT)
                    .exclude(true)
                    .applyTo(problem);
            problem.setVisible(false);
            if (!field.help().isEmpty()) {
                new Label(body, SWT.NONE).setVisible(false);
                ((GridData) Look.note(body, field.help()).getLayoutData()).horizontalSpan = 2;
            }
        }

        String typed() {
            if (control instanceof Text text) {
                return text.getText();
            }
            return control instanceof Combo combo ? combo.getText() : shown;
        }

        void refresh() {
            boolean isBeingTyped =
                    !typed().equals(shown) && !typed().equals(field.text().get());
            if (isBeingTyped) {
                return;
            }
            explain("");
            String value = field.text().get();
            if (control instanceof Text text && !text.getText().equals(value)) {
                shown = value;
                text.setText(value);
            } else if (control instanceof Combo combo) {
                combo.select(combo.indexOf(value));
                if (combo.indexOf(value) < 0) {
                    combo.deselectAll();
                }
            } else if (control instanceof Label label) {
                label.setText(Look.literal(value));
            }
            shown = control instanceof Label ? value : typed();
        }

        void explain(String message) {
            if (!problem.getText().equals(Look.literal(message))) {
                problem.setText(Look.literal(message));
                problem.setVisible(!message.isEmpty());
                ((GridData) problem.getLayoutData()).exclude = message.isEmpty();
                problem.requestLayout();
            }
        }
    }

    public Form(Composite parent, List<Field> fields) {
        body = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).spacing(8, 3).applyTo(body);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(body);
        fields.forEach(field -> rows.add(new Row(field)));
        refresh();
    }

    public Composite control() {
        return body;
    }

    /** Shows the present values, except where the user is typing. */
    public void refresh() {
        rows.forEach(Row::refresh);
    }

    /** Lets go of what was typed, whether it was applied or given up, and shows the values as they now are. */
    public void settle() {
        rows.forEach(row -> row.shown = row.typed());
        refresh();
    }

    /** Shows other fields that are laid out like the present ones, which is much quicker than making their controls. */
    public void rebind(List<Field> fields) {
        for (int i = 0; i < rows.size(); i++) {
            rows.get(i).field = fields.get(i);
        }
        settle();
    }

    /** Greys the read-only values. */
    public void setStale(boolean stale) {
        rows.stream()
                .filter(row -> row.control instanceof Label)
                .forEach(row -> row.control.setForeground(Look.colour(stale ? Palette.STALE : Palette.TEXT)));
    }

    public void focusFirst() {
        rows.stream().filter(row -> row.field.setter().isPresent()).findFirst().ifPresent(row -> focus(row.control));
    }

    /** Calls back when the user is done with a field: on Enter, on leaving it, or on making a choice. */
    public void onEntry(Runnable entered) {
        for (Row row : rows) {
            IntStream.of(SWT.DefaultSelection, SWT.FocusOut, SWT.Selection)
                    .forEach(type -> row.control.addListener(type, event -> {
                        if (!row.control.isDisposed() && !Look.leavesTheWindow(event)) {
                            entered.run();
                        }
                    }));
        }
    }

    /** Calls back on each change of a field's text. */
    public void onTyping(Runnable typed) {
        rows.forEach(row -> row.control.addListener(SWT.Modify, event -> typed.run()));
    }

    /** Whether any field holds text that has not been applied. */
    public boolean isPending() {
        return rows.stream().anyMatch(row -> !row.typed().equals(row.shown));
    }

    public void onTraverse(Listener listener) {
        rows.forEach(row -> row.control.addListener(SWT.Traverse, listener));
    }

    /** @throws IllegalArgumentException after showing it at the field that was refused */
    public void applyTo(Edit edit) {
        for (Row row : rows) {
            try {
                if (!row.typed().equals(row.shown)) {
                    row.field.setter().orElseThrow().accept(edit, row.typed());
                }
                row.explain("");
            } catch (IllegalArgumentException refused) {
                row.explain(Look.sentence(refused.getMessage()));
                throw refused;
            }
        }
    }

    /** Puts the cursor in the field that was refused, and says whether there is one. */
    public boolean focusProblem() {
        Optional<Row> refused =
                rows.stream().filter(row -> !row.problem.getText().isEmpty()).findFirst();
        refused.ifPresent(row -> focus(row.control));
        return refused.isPresent();
    }

    private static void focus(Control control) {
        control.setFocus();
        if (control instanceof Text text) {
            text.selectAll();
        }
    }
}
