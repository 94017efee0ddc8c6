package org.heliotrope.editor.document;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Widget;

/**
 * The text that the user has typed for a network and not yet entered. It belongs to the user: whatever saves, closes,
 * prints, selects or edits commits it first, and gives way if it is refused.
 */
public final class Typing {
    /** A cell or a form that may hold such text. */
    public interface Draft {
        boolean isPending();

        /** Enters the text, or shows and returns the reason why it is refused. */
        Optional<String> commit();

        /** Puts the cursor where the refused text is. */
        void reveal();
    }

    private final List<Draft> drafts = new CopyOnWriteArrayList<>();
    private Runnable watcher = () -> {};
    private boolean isCommitting;

    /** Takes a draft into account for as long as its widget lives. */
    public void register(Widget owner, Draft draft) {
        drafts.add(draft);
        owner.addDisposeListener(event -> {
            drafts.remove(draft);
            changed();
        });
    }

    /** Calls back whenever {@link #isPending} may have changed. */
    public void watch(Runnable changed) {
        watcher = changed;
    }

    public void changed() {
        watcher.run();
    }

    public boolean isPending() {
        return drafts.stream().anyMatch(Draft::isPending);
    }

    /** Enters all that is pending, or takes the user to what is refused and returns the reason. */
    public Optional<String> commit() {
        return commitAll(Draft::reveal);
    }

    /** The same, but leaves the focus where it is. */
    public Optional<String> commitQuietly() {
        return commitAll(refused -> {});
    }

    private Optional<String> commitAll(Consumer<Draft> onRefusal) {
        for (Draft draft : drafts) {
            Optional<String> refusal =
                    drafts.contains(draft) && draft.isPending() ? enter(draft::commit) : Optional.empty();
            if (refusal.isPresent()) {
                onRefusal.accept(draft);
                return refusal;
            }
        }
        return Optional.empty();
    }

    /** Runs one draft's own commit. The edit and the change of focus that this brings about commit nothing again. */
    public Optional<String> enter(Supplier<Optional<String>> commit) {
        if (isCommitting) {
            return Optional.empty();
        }
        isCommitting = true;
        try {
            return commit.get();
        } finally {
            isCommitting = false;
            changed();
        }
    }
}
