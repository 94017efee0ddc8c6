package org.heliotrope.ide.dialogs;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.heliotrope.editor.forms.Field;
import org.heliotrope.editor.forms.Form;
import org.heliotrope.editor.forms.Look;
import org.heliotrope.editor.forms.Scrolling;
import org.heliotrope.model.edit.Edit;

/**
 * A choice among items, with the form of the chosen one below it.
 *
 * @param <T> what is chosen
 */
final class FormChooser<T> {
    private final List<T> items = new ArrayList<>();
    private final List<Form> forms = new ArrayList<>();
    private final StackLayout stack = new StackLayout();

    private final Combo combo;
    private final Composite pages;

    FormChooser(Composite parent) {
        combo = new Combo(parent, SWT.READ_ONLY);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(combo);
        combo.addListener(SWT.Selection, event -> show(combo.getSelectionIndex()));
        pages = new Composite(parent, SWT.NONE);
        pages.setLayout(stack);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(pages);
    }

    void add(T item, String name, String description, List<Field> fields) {
        ScrolledComposite scroller = new ScrolledComposite(pages, SWT.V_SCROLL);
        Composite page = new Composite(scroller, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 8).applyTo(page);
        Look.note(page, description);
        items.add(item);
        forms.add(new Form(page, fields));
        combo.add(name);
        Scrolling.fit(scroller, page);
    }

    List<T> items() {
        return items;
    }

    T chosen() {
        return items.get(combo.getSelectionIndex());
    }

    void show(int index) {
        if (index >= 0 && index < items.size()) {
            combo.select(index);
            stack.topControl = forms.get(index).control().getParent().getParent();
            pages.layout(true, true);
        }
    }

    /** Applies every form, and turns to the one that is refused. */
    void applyTo(Edit edit) {
        int chosen = combo.getSelectionIndex();
        for (int i = 0; i < forms.size(); i++) {
            show(i);
            forms.get(i).applyTo(edit);
        }
        show(chosen);
    }
}
