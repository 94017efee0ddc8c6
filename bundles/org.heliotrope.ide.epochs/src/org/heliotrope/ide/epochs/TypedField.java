package org.heliotrope.ide.epochs;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.heliotrope.editor.document.Typing;
import org.heliotrope.editor.forms.Look;
import org.heliotrope.editor.forms.TextHistory;

/** A text field for one value of a comparison. What is typed is entered by Enter or by leaving, and no result that arrives touches it. */
final class TypedField implements Typing.Draft {
    private final Text text;
    private final Label refusal;
    private final Supplier<String> value;
    private final Function<String, Optional<String>> enter;
    private String shown = "";

    /** @param enter takes a text, or returns why it cannot */
    TypedField(
            Composite panel,
            String label,
            Typing typing,
            Supplier<String> value,
            Function<String, Optional<String>> enter) {
        this.value = value;
        this.enter = enter;
        new Label(panel, SWT.NONE).setText(label);
        text = new Text(panel, SWT.BORDER);
        text.setData(label);
        GridDataFactory.fillDefaults().grab(true, false).hint(80, SWT.DEFAULT).applyTo(text);
        refusal = new Label(panel, SWT.WRAP);
        refusal.setForeground(Look.colour(Look.ERROR));
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .hint(280, SWT.DEFAULT)
                .exclude(true)
                .applyTo(refusal);
        TextHistory.of(text);
        typing.register(text, this);
        text.addListener(SWT.Modify, event -> typing.changed());
        text.addListener(SWT.DefaultSelection, event -> typing.enter(this::commit));
        text.addListener(SWT.FocusOut, event -> {
            if (!Look.leavesTheWindow(event)) {
                typing.enter(this::commit);
            }
        });
        text.addListener(SWT.KeyDown, key -> {
            if (key.keyCode == SWT.ESC) {
                show();
                tell(Optional.empty());
            }
        });
    }

    Text control() {
        return text;
    }

    /** Shows the present value, unless something else has been typed. */
    void update() {
        if (!isPending()) {
            show();
        }
    }

    @Override
    public boolean isPending() {
        return !text.getText().equals(shown);
    }

    @Override
    public Optional<String> commit() {
        Optional<String> reason = isPending() ? enter.apply(text.getText().strip()) : Optional.empty();
        if (reason.isEmpty()) {
            show();
        }
        tell(reason);
        return reason;
    }

    @Override
    public void reveal() {
        text.setFocus();
    }

    private void show() {
        shown = value.get();
        if (isPending()) {
            text.setText(shown);
        }
    }

    private void tell(Optional<String> reason) {
        if (!refusal.getText().equals(Look.literal(reason.orElse("")))) {
            refusal.setText(Look.literal(reason.orElse("")));
            refusal.setVisible(reason.isPresent());
            ((GridData) refusal.getLayoutData()).exclude = reason.isEmpty();
            Composite panel = refusal.getParent();
            panel.setSize(panel.computeSize(panel.getSize().x, SWT.DEFAULT));
            panel.layout();
        }
    }
}
