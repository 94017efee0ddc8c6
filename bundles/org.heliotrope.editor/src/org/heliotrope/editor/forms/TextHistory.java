package org.heliotrope.editor.forms;

import java.util.ArrayDeque;
import java.util.Deque;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Text;

/** Undo and redo within a text field, which GTK lacks. A run of typing or of deleting is one step. */
public final class TextHistory {
    private static final String KEY = TextHistory.class.getName();

    private final Text text;
    private final Deque<String> past = new ArrayDeque<>();
    private final Deque<String> future = new ArrayDeque<>();
    private String present;
    private int growth;
    private boolean isStepping;

    private TextHistory(Text text) {
        this.text = text;
        present = text.getText();
        text.addListener(SWT.FocusIn, event -> forget());
        text.addListener(SWT.DefaultSelection, event -> growth = 0);
        text.addListener(SWT.Modify, event -> modified());
    }

    /** The history of a field, which is kept from the first call on. */
    public static TextHistory of(Text text) {
        if (text.getData(KEY) instanceof TextHistory history) {
            return history;
        }
        TextHistory history = new TextHistory(text);
        text.setData(KEY, history);
        return history;
    }

    public void undo() {
        step(past, future);
    }

    public void redo() {
        step(future, past);
    }

    public void forget() {
        past.clear();
        future.clear();
        present = text.getText();
        growth = 0;
    }

    private void modified() {
        String now = text.getText();
        if (isStepping || now.equals(present)) {
            return;
        }
        int change = now.length() - present.length();
        boolean isSameRun = change == growth && Math.abs(change) == 1;
        // Typing over a selection arrives as its removal and then the first character.
        boolean replacesAll = present.isEmpty() && growth < 0;
        if (!isSameRun && !replacesAll) {
            past.push(present);
        }
        future.clear();
        growth = present.startsWith(now) || now.startsWith(present) || now.length() != 1 ? change : 1;
        present = now;
    }

    private void step(Deque<String> from, Deque<String> to) {
        if (from.isEmpty()) {
            return;
        }
        to.push(present);
        present = from.pop();
        growth = 0;
        isStepping = true;
        text.setText(present);
        text.setSelection(present.length());
        isStepping = false;
    }
}
