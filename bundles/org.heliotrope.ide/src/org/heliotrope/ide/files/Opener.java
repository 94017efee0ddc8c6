package org.heliotrope.ide.files;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchWindow;
import org.heliotrope.editor.document.MonitorProgress;
import org.heliotrope.editor.document.NetDocument;
import org.heliotrope.editor.forms.NetworkFields;
import org.heliotrope.ide.NetEditor;
import org.heliotrope.io.registry.FileNames;
import org.heliotrope.io.registry.Inputs;
import org.heliotrope.model.Network;
import org.heliotrope.model.access.Networks;
import org.heliotrope.model.finding.Finding;
import org.heliotrope.model.finding.InputException;
import org.heliotrope.solver.Options;
import org.heliotrope.solver.registry.Solvers;

/** Opens networks. A file is read in a background job. */
public record Opener(IWorkbenchWindow window) {
    public NetEditor createNew() {
        Network network = Networks.create();
        network.getInstruments().add(NetworkFields.newInstrument(name -> false));
        String name = Networks.freeName(
                "Untitled",
                taken -> editors().anyMatch(editor -> editor.file().name().equals(taken)));
        return NetEditor.open(window, new NetFile(new NetDocument(network, List.of(), ui()), name, Optional.empty()));
    }

    public void askAndOpen() {
        FileDialogs.toRead(window.getShell(), "Open").forEach(this::open);
    }

    /** Opens a file, or shows it if it is open already. */
    public void open(Path named) {
        Path file = named.toAbsolutePath().normalize();
        if (!showIfOpen(file)) {
            read(file, true);
        }
    }

    /** Opens a copy of one of the examples that come with the product. */
    public void openExample(String name) {
        read(
                new File(Platform.getInstallLocation().getURL().getPath())
                        .toPath()
                        .resolve("examples")
                        .resolve(name),
                false);
    }

    private void read(Path file, boolean isUsers) {
        Executor ui = ui();
        Job.create("Opening " + file.getFileName(), monitor -> {
                    try {
                        List<Finding> findings = new ArrayList<>();
                        String stamp = NetFile.stampOf(file);
                        Network network = Inputs.read(new org.heliotrope.io.Transfer(
                                file, Options.NONE, new MonitorProgress(monitor), findings::add));
                        NetFile opened = new NetFile(
                                new NetDocument(network, findings, ui),
                                String.valueOf(file.getFileName()),
                                Optional.of(file).filter(any -> isUsers));
                        if (isUsers && FileNames.extension(file).equals(FileDialogs.OWN_EXTENSION)) {
                            opened.keepIn(file, stamp);
                        }
                        opened.place().ifPresent(RecentFiles::add);
                        ui.execute(() -> {
                            if (!showIfOpen(file)) {
                                NetEditor.open(window, opened);
                            }
                        });
                    } catch (InputException unreadable) {
                        ui.execute(() ->
                                FileDialogs.explain(window.getShell(), "Cannot open the file", unreadable.finding()));
                    } catch (OutOfMemoryError exhausted) {
                        ui.execute(() ->
                                FileDialogs.explain(window.getShell(), "Cannot open the file", Solvers.outOfMemory()));
                    } catch (CancellationException cancelled) {
                        monitor.setCanceled(true);
                    }
                })
                .schedule();
    }

    private boolean showIfOpen(Path file) {
        Optional<NetEditor> open = editors()
                .filter(editor -> editor.file().place().equals(Optional.of(file)))
                .findFirst();
        open.ifPresent(window.getActivePage()::activate);
        return open.isPresent();
    }

    private Stream<NetEditor> editors() {
        return Stream.of(window.getActivePage().getEditorReferences())
                .map(reference -> reference.getEditor(false))
                .filter(NetEditor.class::isInstance)
                .map(NetEditor.class::cast);
    }

    /** A job may end after the window has closed, and then has nothing to show. */
    private Executor ui() {
        Shell shell = window.getShell();
        Display display = shell.getDisplay();
        return task -> {
            if (!display.isDisposed()) {
                display.asyncExec(() -> {
                    if (!shell.isDisposed()) {
                        task.run();
                    }
                });
            }
        };
    }
}
