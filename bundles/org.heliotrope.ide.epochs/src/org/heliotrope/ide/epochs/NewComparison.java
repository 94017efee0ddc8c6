package org.heliotrope.ide.epochs;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.heliotrope.ide.files.FileDialogs;

/** Asks for the files of the epochs, and opens their comparison. */
public final class NewComparison extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindow(event);
        List<Path> files = FileDialogs.toRead(window.getShell(), ComparisonDocument.WORDS.text("choose-epochs"));
        if (!files.isEmpty()) {
            ComparisonEditor.createNew(window)
                    .document()
                    .add(files.stream().sorted().toList());
        }
        return null;
    }
}
