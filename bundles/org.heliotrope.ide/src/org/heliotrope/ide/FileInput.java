package org.heliotrope.ide;

import java.nio.file.Path;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IEditorDescriptor;
import org.eclipse.ui.IPathEditorInput;
import org.eclipse.ui.IWorkbenchWindow;

/** A file for an editor that has declared its extension. */
public final class FileInput extends PageInput implements IPathEditorInput {
    private final Path file;
    private final boolean isUsers;

    /** @param isUsers false for an example, which must not be saved over */
    public FileInput(Path file, boolean isUsers) {
        super(String.valueOf(file.getFileName()));
        this.file = file;
        this.isUsers = isUsers;
    }

    /** Opens a file if an editor has declared its extension, and says whether one has. */
    public boolean openInOwnEditor(IWorkbenchWindow window) {
        IEditorDescriptor editor = window.getWorkbench().getEditorRegistry().getDefaultEditor(getName());
        if (editor == null || !editor.isInternal()) {
            return false;
        }
        Page.open(window, this, editor.getId());
        return true;
    }

    public Path file() {
        return file;
    }

    public boolean isUsers() {
        return isUsers;
    }

    @Override
    public IPath getPath() {
        return IPath.fromPath(file);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FileInput input && input.file.equals(file);
    }

    @Override
    public int hashCode() {
        return file.hashCode();
    }
}
