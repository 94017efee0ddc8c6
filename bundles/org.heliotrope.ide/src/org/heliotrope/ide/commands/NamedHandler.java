package org.heliotrope.ide.commands;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IWorkbenchWindow;
import org.heliotrope.ide.ActiveEditor;

/** A handler of several commands. Each names its action in plugin.xml, after the class and a colon. */
abstract class NamedHandler extends AbstractHandler implements IExecutableExtension {
    private String action = "";

    abstract void run(String action, IWorkbenchWindow window);

    abstract boolean applies(String action, IWorkbenchWindow window);

    final String action() {
        return action;
    }

    final IllegalStateException unknown() {
        return new IllegalStateException(getClass().getSimpleName() + " has no action " + action);
    }

    @Override
    public final void setInitializationData(IConfigurationElement element, String property, Object data) {
        action = String.valueOf(data);
    }

    @Override
    public final boolean isEnabled() {
        return ActiveEditor.window().filter(window -> applies(action, window)).isPresent();
    }

    @Override
    public final @Nullable Object execute(ExecutionEvent event) {
        ActiveEditor.window().filter(window -> applies(action, window)).ifPresent(window -> run(action, window));
        return null;
    }
}
