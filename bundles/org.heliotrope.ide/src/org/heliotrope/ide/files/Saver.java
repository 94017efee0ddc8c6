package org.heliotrope.ide.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IWorkbenchWindow;
import org.heliotrope.editor.forms.Look;
import org.heliotrope.io.registry.OutputFormat;
import org.heliotrope.solver.Options;

/** Saves a network. Each method says whether it did. */
public record Saver(IWorkbenchWindow window) {
    public boolean save(NetFile file) {
        if (file.path().isEmpty()) {
            return saveAs(file);
        }
        if (Background.run(window, "Saving", progress -> file.hasChangedOnDisk())
                .orElse(true)) {
            int answer = MessageDialog.open(
                    MessageDialog.WARNING,
                    window.getShell(),
                    "The file has changed",
                    Look.literal(file.name()) + " was changed by another program since it was opened here.",
                    SWT.NONE,
                    "Save &As…",
                    "&Overwrite",
                    "Cancel");
            if (answer != 1) {
                return answer == 0 && saveAs(file);
            }
        }
        return saveTo(file, file.path().orElseThrow());
    }

    public boolean saveAs(NetFile file) {
        List<OutputFormat> own = OutputFormat.all().stream()
                .filter(format -> format.extensions().contains(FileDialogs.OWN_EXTENSION))
                .limit(1)
                .toList();
        return FileDialogs.toWrite(window.getShell(), "Save As", file, own)
                .map(path -> saveTo(file, path))
                .orElse(false);
    }

    public boolean saveTo(NetFile file, Path path) {
        if (!Background.write(
                window,
                path,
                OutputFormat.of(path).orElseThrow(),
                file.document().network(),
                Optional.empty(),
                Options.NONE)) {
            return false;
        }
        file.keepIn(path, NetFile.stampOf(path));
        file.document().commands().markSaveLocation();
        RecentFiles.add(path);
        return true;
    }
}
