package org.heliotrope.ide.api;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.PlatformUI;
import org.heliotrope.editor.document.NetDocument;
import org.heliotrope.ide.ActiveEditor;
import org.heliotrope.ide.NetEditor;
import org.heliotrope.model.Network;
import org.heliotrope.model.edit.Edit;
import org.heliotrope.solver.Result;

/**
 * A network that is open in the window, for the views and commands of plug-ins. It is used on the UI thread only, and only until its editor closes.
 * Its selection is the platform's too: a structured one of points, observations and other objects of the model.
 */
public final class OpenNetwork {
    private final NetDocument document;

    private OpenNetwork(NetDocument document) {
        this.document = document;
    }

    /** The one whose editor is on top. */
    public static Optional<OpenNetwork> active() {
        return ActiveEditor.window().flatMap(ActiveEditor::of).map(editor -> new OpenNetwork(editor.document()));
    }

    /**
     * Calls back at once, and for as long as a widget lives after each change: of which network is active, or of its content, result or selection.
     * Changes that come together may give one call.
     */
    public static void follow(Widget owner, Consumer<Optional<OpenNetwork>> follower) {
        Following following = new Following(owner, follower);
        owner.addDisposeListener(event -> following.turnTo(Optional.empty()));
        ActiveEditor.follow(
                PlatformUI.getWorkbench().getWorkbenchWindows()[0],
                owner,
                editor -> following.turnTo(editor.map(NetEditor::document)));
        follower.accept(active());
    }

    /** To read. Change it only through {@link #edit}. */
    public Network network() {
        return document.network();
    }

    /** Nothing while the network, as it is now, has not been adjusted. */
    public Optional<Result> result() {
        return document.isCurrent() ? document.result() : Optional.empty();
    }

    public List<EObject> selection() {
        return List.copyOf(document.selection());
    }

    public void select(Collection<? extends EObject> items) {
        document.select(items);
    }

    /**
     * Makes a change as one step that the user can undo, after which the network is adjusted again.
     *
     * @param label names the step, as "Fix the points" would
     * @param change refuses by throwing an {@link IllegalArgumentException}, and is then taken back
     * @return why it was refused, if it was
     */
    public Optional<String> edit(String label, Consumer<Edit> change) {
        return document.apply(label, change);
    }

    /** Calls later, so that a follower may itself edit or select. */
    private static final class Following {
        private final Widget owner;
        private final Consumer<Optional<OpenNetwork>> follower;
        private final Consumer<NetDocument.Change> listener = change -> callSoon();
        private Optional<NetDocument> followed = Optional.empty();
        private boolean isDue;

        Following(Widget owner, Consumer<Optional<OpenNetwork>> follower) {
            this.owner = owner;
            this.follower = follower;
        }

        void turnTo(Optional<NetDocument> active) {
            if (!active.equals(followed)) {
                followed.ifPresent(document -> document.removeListener(listener));
                followed = active;
                followed.ifPresent(document -> document.addListener(listener));
                callSoon();
            }
        }

        private void callSoon() {
            if (!isDue) {
                isDue = true;
                Display.getCurrent().asyncExec(() -> {
                    isDue = false;
                    if (!owner.isDisposed()) {
                        follower.accept(active());
                    }
                });
            }
        }
    }
}
