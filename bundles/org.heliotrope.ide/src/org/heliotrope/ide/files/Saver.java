package org.heliotrope.ide.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IWorkbenchWindow;
import org.heliotrope.editor.forms.Look;
import org.heliotrope.editor.words.Words;
import org.heliotrope.output.OutputFormat;
import org.heliotrope.solver.Options;

/** Saves a network. Each method says whether it did. */
public record Saver(IWorkbenchWindow window) {
    private static final Words WORDS = new Words(Saver.class);

    public boolean save(NetFile file) {
        if (file.path().isEmpty()) {
            return saveAs(file);
        }
        if (Background.runBriefly(window, WORDS.text("saving"), progress -> file.hasChangedOnDisk())
                .orElse(true)) {
            int answer = MessageDialog.open(
                    MessageDialog.WARNING,
                    window.getShell(),
                    WORDS.text("file-changed"),
                    WORDS.text("changed-on-disk", Look.literal(file.name())),
                    SWT.NONE,
                    WORDS.text("save-as-button"),
                    WORDS.text("overwrite"),
                    IDialogConstants.CANCEL_LABEL);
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
        return FileDialogs.toWrite(window.getShell(), WORDS.text("save-as"), file, own)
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
