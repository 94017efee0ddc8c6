package org.heliotrope.ide.commands;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.ISources;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.services.IEvaluationService;
import org.heliotrope.editor.document.NetDocument;
import org.heliotrope.ide.ActiveEditor;
import org.heliotrope.ide.NetEditor;

/** Has the tool bar ask the handlers again whenever their answers may have changed. */
public final class Enablement {
    private final IWorkbenchWindow window;
    private final Consumer<NetDocument.Change> listener = change -> refreshSoon();
    private Optional<NetDocument> followed = Optional.empty();
    private boolean isDue;

    public Enablement(IWorkbenchWindow window) {
        this.window = window;
        Shell shell = window.getShell();
        Listener focus = event -> refreshSoon();
        shell.getDisplay().addFilter(SWT.FocusIn, focus);
        shell.addDisposeListener(event -> event.display.removeFilter(SWT.FocusIn, focus));
        ActiveEditor.follow(window, shell, editor -> {
            followed.ifPresent(document -> document.removeListener(listener));
            followed = editor.map(NetEditor::document);
            followed.ifPresent(document -> document.addListener(listener));
            refreshSoon();
        });
    }

    private void refreshSoon() {
        if (isDue) {
            return;
        }
        isDue = true;
        Display.getCurrent().asyncExec(() -> {
            isDue = false;
            if (window.getActivePage() != null && !window.getWorkbench().isClosing()) {
                window.getService(IEvaluationService.class).requestEvaluation(ISources.ACTIVE_EDITOR_NAME);
                ICommandService commands = window.getService(ICommandService.class);
                commands.refreshElements(IWorkbenchCommandConstants.EDIT_UNDO, null);
                commands.refreshElements(IWorkbenchCommandConstants.EDIT_REDO, null);
            }
        });
    }
}
