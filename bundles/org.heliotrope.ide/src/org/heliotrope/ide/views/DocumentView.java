package org.heliotrope.ide.views;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.ViewPart;
import org.heliotrope.editor.MapViewer;
import org.heliotrope.editor.actions.Operation;
import org.heliotrope.editor.document.NetDocument;
import org.heliotrope.editor.forms.Look;
import org.heliotrope.ide.ActiveEditor;
import org.heliotrope.ide.NetEditor;
import org.heliotrope.ide.Perspective;

/** A view of the active network. While it is hidden it does no work, and it catches up when shown. */
public abstract class DocumentView extends ViewPart {
    private final Set<NetDocument.Change> pending = EnumSet.noneOf(NetDocument.Change.class);
    private final Consumer<NetDocument.Change> listener = this::changed;
    private Optional<NetEditor> editor = Optional.empty();
    private Composite frame;
    private Composite body;

    public static IViewPart show(IWorkbenchWindow window, String name) {
        try {
            return window.getActivePage().showView(Perspective.VIEW + name);
        } catch (PartInitException unregistered) {
            throw new IllegalStateException(unregistered);
        }
    }

    /** Fills the view for a network. It is called again for each network that becomes active. */
    abstract void create(Composite parent, NetDocument document);

    abstract void update(NetDocument document, Set<NetDocument.Change> changes);

    final Optional<MapViewer> map() {
        return editor.map(NetEditor::map);
    }

    /** Gives a control the map's context menu and keys. */
    final void offerOperations(Control control) {
        Operation.attachMenu(control, this::map);
        control.addListener(SWT.KeyDown, key -> map().ifPresent(map -> key.doit &= !Operation.press(key, map)));
    }

    @Override
    public final void createPartControl(Composite parent) {
        frame = parent;
        rebuild();
        IPartListener2 visibility = new IPartListener2() {
            @Override
            public void partVisible(IWorkbenchPartReference part) {
                catchUpSoon();
            }
        };
        getSite().getPage().addPartListener(visibility);
        parent.addDisposeListener(event -> {
            getSite().getPage().removePartListener(visibility);
            editor.ifPresent(active -> active.document().removeListener(listener));
        });
        ActiveEditor.follow(getSite().getWorkbenchWindow(), parent, this::follow);
    }

    @Override
    public final void setFocus() {
        body.setFocus();
    }

    private void follow(Optional<NetEditor> active) {
        if (!active.equals(editor)) {
            editor.ifPresent(old -> old.document().removeListener(listener));
            editor = active;
            editor.ifPresent(now -> now.document().addListener(listener));
            rebuild();
        }
    }

    private void rebuild() {
        Stream.of(frame.getChildren()).forEach(Control::dispose);
        body = Look.sheet(frame);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(body);
        editor.ifPresent(active -> create(body, active.document()));
        if (editor.isEmpty()) {
            GridLayoutFactory.fillDefaults().margins(10, 10).applyTo(body);
            Look.note(body, "No network is open.");
        }
        frame.layout(true, true);
        pending.clear();
        Stream.of(NetDocument.Change.values()).forEach(this::changed);
    }

    private void changed(NetDocument.Change change) {
        pending.add(change);
        catchUpSoon();
    }

    /** One edit brings several changes, and they are shown together. */
    private void catchUpSoon() {
        frame.getDisplay().asyncExec(() -> {
            if (!pending.isEmpty() && !frame.isDisposed() && getSite().getPage().isPartVisible(this)) {
                Set<NetDocument.Change> changes = EnumSet.copyOf(pending);
                pending.clear();
                editor.ifPresent(active -> update(active.document(), changes));
            }
        });
    }
}
