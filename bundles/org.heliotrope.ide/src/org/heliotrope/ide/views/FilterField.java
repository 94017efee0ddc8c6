package org.heliotrope.ide.views;

import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.heliotrope.editor.forms.Look;
import org.heliotrope.editor.forms.TextHistory;
import org.heliotrope.editor.words.Words;
import org.heliotrope.plot.Palette;

/** A table's filter, with the count of its rows. */
final class FilterField {
    private static final Words WORDS = new Words(FilterField.class);

    private final Text text;
    private final Label count;

    /** @param done is called when the user wants to go on to the table */
    FilterField(Composite parent, Consumer<String> changed, Runnable done) {
        Composite bar = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(4, 1)
                .spacing(10, 0)
                .applyTo(bar);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        text = new Text(bar, SWT.SEARCH | SWT.ICON_CANCEL);
        text.setMessage(WORDS.text("filter"));
        TextHistory.of(text);
        GridDataFactory.swtDefaults().hint(170, SWT.DEFAULT).applyTo(text);
        count = new Label(bar, SWT.NONE);
        count.setFont(Look.font(8.5, false));
        count.setForeground(Look.colour(Palette.QUIET_TEXT));
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(100, SWT.DEFAULT)
                .applyTo(count);
        text.addListener(SWT.Modify, event -> changed.accept(text.getText()));
        text.addListener(SWT.KeyDown, key -> {
            if (key.keyCode == SWT.ARROW_DOWN || key.character == SWT.CR) {
                key.doit = false;
                done.run();
            }
        });
    }

    void showCount(int shown, int all, String hint) {
        String rows = shown == all ? WORDS.text("rows", all) : WORDS.text("some-rows", shown, all);
        count.setText(rows + " · " + hint);
    }

    void focus() {
        text.forceFocus();
        text.selectAll();
    }
}
