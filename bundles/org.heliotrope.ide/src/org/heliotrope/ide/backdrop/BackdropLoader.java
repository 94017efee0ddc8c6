package org.heliotrope.ide.backdrop;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.heliotrope.editor.document.NetDocument;
import org.heliotrope.editor.figures.BackdropLayer;
import org.heliotrope.editor.parts.MapViewer;
import org.heliotrope.editor.words.Words;
import org.heliotrope.model.Backdrop;
import org.heliotrope.plot.backdrop.BackdropException;
import org.heliotrope.plot.backdrop.BackdropFiles;
import org.heliotrope.plot.backdrop.Underlay;

/** Keeps a map showing the backdrop that its network names, through edits and undos. The file is read in the background. */
public final class BackdropLoader {
    private static final Words WORDS = new Words(BackdropLoader.class);

    private final MapViewer map;
    private final Supplier<Optional<Path>> networkFile;
    /** The path as the network has it, which the other fields belong to. */
    private String stored = "";

    private Optional<Underlay> underlay = Optional.empty();
    private String note = "";
    private Optional<Job> reading = Optional.empty();

    /** @param networkFile near which a backdrop is sought that has moved */
    public BackdropLoader(MapViewer map, Supplier<Optional<Path>> networkFile) {
        this.map = map;
        this.networkFile = networkFile;
        map.document().addListener(change -> {
            if (change == NetDocument.Change.CONTENT) {
                follow();
            }
        });
        map.getControl().addDisposeListener(event -> reading.ifPresent(Job::cancel));
        follow();
    }

    MapViewer map() {
        return map;
    }

    Optional<Underlay> underlay() {
        return underlay;
    }

    /** Where the network's backdrop is now, if it has been read. */
    Optional<Path> file() {
        return underlay.flatMap(any -> BackdropFiles.locate(stored, networkFile.get()));
    }

    Optional<Path> folder() {
        return file().or(networkFile).map(Path::getParent);
    }

    /** Takes what has been read already, for a path that the network is about to name. */
    void adopt(String path, Underlay read) {
        reset(path);
        underlay = Optional.of(read);
    }

    /** Shows what the network names. */
    void follow() {
        Backdrop named = map.document().network().getBackdrop();
        String path = named == null ? "" : Objects.toString(named.getFile(), "");
        if (!path.equals(stored)) {
            reset(path);
            if (!path.isEmpty()) {
                read(path);
            }
        }
        if (map.getControl() != null) {
            map.setBackdrop(
                    named == null
                            ? Optional.empty()
                            : underlay.map(read -> shown(read, named.getUnit(), named.getFade())),
                    note);
        }
    }

    static BackdropLayer.Shown shown(Underlay read, double unit, int fade) {
        return new BackdropLayer.Shown(
                read, unit > 0 && Double.isFinite(unit) ? unit : 1, 1 - Math.max(0, Math.min(100, fade)) / 100.0);
    }

    private void reset(String path) {
        reading.ifPresent(Job::cancel);
        reading = Optional.empty();
        stored = path;
        underlay = Optional.empty();
        note = "";
    }

    private void read(String path) {
        String name = BackdropFiles.nameOf(path);
        Optional<Path> near = networkFile.get();
        Display display = map.getControl().getDisplay();
        note = WORDS.text("reading", name);
        Job job = new Job(note) {
            @Override
            protected IStatus run(IProgressMonitor monitor) {
                Optional<Underlay> found = Optional.empty();
                String problem = "";
                try {
                    Optional<Path> file = BackdropFiles.locate(path, near);
                    if (file.isPresent()) {
                        found = Optional.of(BackdropFiles.read(file.get(), monitor::isCanceled));
                    } else {
                        problem = WORDS.text("lost", name);
                    }
                } catch (BackdropException refused) {
                    problem = Words.of(refused.reason());
                } catch (CancellationException cancelled) {
                    return Status.CANCEL_STATUS;
                }
                deliver(display, this, found, problem);
                return Status.OK_STATUS;
            }
        };
        reading = Optional.of(job);
        job.schedule();
    }

    private void deliver(Display display, Job from, Optional<Underlay> found, String problem) {
        if (display.isDisposed()) {
            return;
        }
        display.asyncExec(() -> {
            if (reading.equals(Optional.of(from))) {
                reading = Optional.empty();
                underlay = found;
                note = problem;
                follow();
            }
        });
    }
}
