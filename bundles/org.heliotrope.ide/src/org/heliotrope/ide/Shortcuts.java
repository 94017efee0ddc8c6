package org.heliotrope.ide;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.jface.action.Action;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;

/** Runs menu items by their keys. The workbench builds a menu when it is first opened, and until then its keys are dead. */
final class Shortcuts {
    private final Map<Integer, Action> actions = new HashMap<>();

    Action bind(Action action, int key) {
        action.setAccelerator(key);
        actions.put(key, action);
        return action;
    }

    void install(Shell window) {
        Listener filter = key -> {
            int code = key.keyCode >= 'a' && key.keyCode <= 'z' ? Character.toUpperCase(key.keyCode) : key.keyCode;
            Action action = actions.get(key.stateMask & SWT.MODIFIER_MASK | code);
            if (action != null && key.widget instanceof Control control && control.getShell() == window) {
                key.doit = false;
                key.type = SWT.None;
                action.run();
            }
        };
        window.getDisplay().addFilter(SWT.KeyDown, filter);
        window.addDisposeListener(event -> event.display.removeFilter(SWT.KeyDown, filter));
    }
}
