package org.heliotrope.editor.actions;

import org.eclipse.jface.action.Action;

/** A menu item that runs something. A key named after a tab in its text is shown, but not claimed. */
public class SimpleAction extends Action {
    private final Runnable effect;

    public SimpleAction(String text, Runnable effect) {
        this(text, AS_PUSH_BUTTON, effect);
    }

    public SimpleAction(String text, int style, Runnable effect) {
        super(text, style);
        this.effect = effect;
        setAccelerator(0);
    }

    @Override
    public final void run() {
        effect.run();
    }
}
