package org.heliotrope.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.ui.ISelectionListener;
import org.eclipse.ui.IWorkbenchPart;
import org.heliotrope.editor.document.NetDocument;

/** Publishes the part of a network's selection that a view or an editor shows to the platform's selection service. */
public final class SharedSelection implements ISelectionProvider {
    private final List<ISelectionChangedListener> listeners = new CopyOnWriteArrayList<>();
    private final IWorkbenchPart part;
    private final Supplier<List<EObject>> shown;

    public SharedSelection(IWorkbenchPart part, Supplier<List<EObject>> shown) {
        this.part = part;
        this.shown = shown;
    }

    /** What the commands act on: the selection of the active part, if it is of this network, or else all that is selected in it. */
    public static List<EObject> subjects(NetEditor editor) {
        IWorkbenchPart active = editor.getSite().getPage().getActivePart();
        if (active != null && active.getSite().getSelectionProvider() instanceof SharedSelection shared) {
            return within(editor.document(), shared.getSelection());
        }
        return List.copyOf(editor.document().selection());
    }

    /** Lets a network follow what is selected of it in the parts of plug-ins. */
    static ISelectionListener follower(NetDocument document) {
        return (part, selection) -> {
            boolean isOurs = part == null || part.getSite().getSelectionProvider() instanceof SharedSelection;
            if (!isOurs && !within(document, selection).isEmpty()) {
                document.select(within(document, selection));
            }
        };
    }

    /** The service listens to the active part alone. */
    public void publish() {
        if (part.getSite().getPage().getActivePart() == part) {
            SelectionChangedEvent event = new SelectionChangedEvent(this, getSelection());
            listeners.forEach(listener -> listener.selectionChanged(event));
        }
    }

    @Override
    public ISelection getSelection() {
        return new StructuredSelection(shown.get());
    }

    @Override
    public void setSelection(ISelection selection) {
        ActiveEditor.of(part.getSite().getWorkbenchWindow())
                .map(NetEditor::document)
                .ifPresent(document -> document.select(within(document, selection)));
    }

    @Override
    public void addSelectionChangedListener(ISelectionChangedListener listener) {
        listeners.add(listener);
    }

    @Override
    public void removeSelectionChangedListener(ISelectionChangedListener listener) {
        listeners.remove(listener);
    }

    private static List<EObject> within(NetDocument document, @Nullable ISelection selection) {
        List<EObject> items = new ArrayList<>();
        if (selection instanceof IStructuredSelection structured) {
            for (Object item : structured) {
                if (item instanceof EObject object && EcoreUtil.getRootContainer(object) == document.network()) {
                    items.add(object);
                }
            }
        }
        return items;
    }
}
