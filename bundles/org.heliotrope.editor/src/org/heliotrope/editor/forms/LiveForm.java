package org.heliotrope.editor.forms;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.heliotrope.editor.document.NetDocument;
import org.heliotrope.editor.document.Typing;

/** A form whose fields are applied as the user leaves them, each as one step. Escape gives up what was typed. */
public final class LiveForm implements Typing.Draft {
    private final NetDocument document;
    private String step;
    private final Form form;
    private final Runnable resized;

    /** @param resized is called when a refusal may have changed the form's height */
    public LiveForm(Composite parent, NetDocument document, String step, List<Field> fields, Runnable resized) {
        this.document = document;
        this.step = step;
        this.resized = resized;
        form = new Form(parent, fields);
        document.typing().register(form.control(), this);
        form.onTyping(document.typing()::changed);
        form.onEntry(() -> document.typing().enter(this::commit));
        form.onTraverse(event -> {
            if (event.detail == SWT.TRAVERSE_ESCAPE) {
                form.settle();
                document.typing().changed();
                resized.run();
            }
        });
    }

    /** Turns to the same fields of something else. Nothing may be pending. */
    public void rebind(String otherStep, List<Field> fields) {
        step = otherStep;
        form.rebind(fields);
    }

    public void refresh() {
        form.refresh();
        form.setStale(!document.isCurrent());
    }

    @Override
    public boolean isPending() {
        return form.isPending();
    }

    @Override
    public Optional<String> commit() {
        if (!isPending()) {
            return Optional.empty();
        }
        Optional<String> refusal = document.apply(step, form::applyTo);
        if (refusal.isEmpty()) {
            form.settle();
        }
        resized.run();
        return refusal;
    }

    @Override
    public void reveal() {
        Look.bringForward(form.control());
        form.focusProblem();
    }

    /** Puts the cursor in the field with this label, and says whether there is one. */
    public boolean focus(String label) {
        return Stream.of(form.control().getChildren())
                .anyMatch(child -> label.equals(child.getData()) && child.setFocus());
    }
}
