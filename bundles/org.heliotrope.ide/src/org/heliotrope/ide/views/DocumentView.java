package org.heliotrope.ide.views;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.ViewPart;
import org.heliotrope.editor.document.NetDocument;
import org.heliotrope.editor.forms.Look;
import org.heliotrope.editor.words.Words;
import org.heliotrope.ide.ActiveEditor;
import org.heliotrope.ide.KeyContexts;
import org.heliotrope.ide.NetEditor;
import org.heliotrope.ide.Perspective;
import org.heliotrope.ide.SharedSelection;
import org.heliotrope.ide.grid.Grid;
import org.heliotrope.ide.help.Documented;

/** A view of the active network. While it is hidden it does no work, and it catches up when shown. */
public abstract class DocumentView extends ViewPart implements Documented {
    private static final Words WORDS = new Words(DocumentView.class);
    private static final int PAUSE_MILLISECONDS = 150;

    private final Set<NetDocument.Change> pending = EnumSet.noneOf(NetDocument.Change.class);
    private final Consumer<NetDocument.Change> listener = this::changed;
    private final SharedSelection selection = new SharedSelection(this, this::subjects);
    private final Runnable catchUpIfShown = this::catchUpIfShown;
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

    /** The table of the view, if it has one. */
    public Optional<Grid<?>> grid() {
        return Optional.empty();
    }

    /** Says whether the view has a control that is to take the focus before any other, and that one took it. */
    boolean focusFirst() {
        return grid().map(Grid::control).filter(Control::setFocus).isPresent();
    }

    /** Such a view waits for a pause while the user runs through a table. */
    boolean isSlowToFollow() {
        return false;
    }

    /** What the view shows of the selection. */
    List<EObject> subjects(NetDocument document) {
        return List.copyOf(document.selection());
    }

    final NetDocument document() {
        return editor.orElseThrow().document();
    }

    /** Shows the selection on the map. */
    public final void visit() {
        editor.ifPresent(active -> active.showMap().zoomToSelection());
    }

    public final void bringForward() {
        getSite().getPage().activate(this);
    }

    final NetEditor editor() {
        return editor.orElseThrow();
    }

    /** Gives a control the keys and the context menu of one of the {@link KeyContexts}. */
    final void offerCommands(Control control, String context) {
        KeyContexts.attach(getSite(), control, context);
    }

    @Override
    public final void createPartControl(Composite parent) {
        frame = parent;
        getSite().setSelectionProvider(selection);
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
            editor.filter(NetEditor::isOpen)
                    .ifPresent(active -> active.document().typing().commitQuietly());
            editor.ifPresent(active -> active.document().removeListener(listener));
        });
        ActiveEditor.follow(getSite().getWorkbenchWindow(), parent, this::follow);
    }

    @Override
    public final void setFocus() {
        // Keys that are typed at once must find the view as it should be.
        follow(ActiveEditor.of(getSite().getWorkbenchWindow()));
        catchUp();
        if (!focusFirst()) {
            body.setFocus();
        }
    }

    private void follow(Optional<NetEditor> active) {
        if (!active.equals(editor)) {
            if (editor.filter(old -> old.isOpen()
                            && old.document().typing().commitQuietly().isPresent())
                    .isPresent()) {
                getSite().getPage().bringToTop(editor.get());
                document().typing().commit();
                return;
            }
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
            Look.note(body, WORDS.text("no-network"));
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
        if (isSlowToFollow() && getSite().getPage().getActivePart() instanceof TableView) {
            frame.getDisplay().timerExec(PAUSE_MILLISECONDS, catchUpIfShown);
        } else {
            frame.getDisplay().asyncExec(catchUpIfShown);
        }
    }

    private void catchUpIfShown() {
        if (!frame.isDisposed() && getSite().getPage().isPartVisible(this)) {
            catchUp();
        }
    }

    private void catchUp() {
        if (pending.isEmpty() || editor.isEmpty()) {
            return;
        }
        Set<NetDocument.Change> changes = EnumSet.copyOf(pending);
        pending.clear();
        update(document(), changes);
        if (changes.contains(NetDocument.Change.SELECTION)) {
            selection.publish();
        }
    }

    private List<EObject> subjects() {
        return editor.isEmpty() || body.isDisposed() ? List.of() : subjects(document());
    }
}
