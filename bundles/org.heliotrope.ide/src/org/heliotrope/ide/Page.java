package org.heliotrope.ide;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.EditorPart;

/** A page in the editor area. Unless it says otherwise, it has nothing to save. */
public abstract class Page extends EditorPart {
    @Override
    public void init(IEditorSite site, IEditorInput input) {
        setSite(site);
        setInput(input);
        setPartName(input.getName());
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        throw new UnsupportedOperationException("It is never dirty");
    }

    @Override
    public void doSaveAs() {
        throw new UnsupportedOperationException("Save As is not allowed");
    }

    @Override
    public boolean isDirty() {
        return false;
    }

    @Override
    public boolean isSaveAsAllowed() {
        return false;
    }

    /** Opens a page, or brings it forward if its input is open already. */
    public static IEditorPart open(IWorkbenchWindow window, IEditorInput input, String id) {
        try {
            return window.getActivePage().openEditor(input, id);
        } catch (PartInitException unregistered) {
            throw new IllegalStateException(unregistered);
        }
    }
}
