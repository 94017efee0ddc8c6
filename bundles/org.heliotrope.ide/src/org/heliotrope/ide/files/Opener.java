package org.heliotrope.ide.files;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.function.BiConsumer;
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
import org.heliotrope.ide.imports.ImportWizard;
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

    /** Opens the copy of unsaved work that a crash left behind. */
    void recover(Recovery left, Path copy, String name, Optional<Path> source, Finding notice) {
        Executor ui = ui();
        load(copy, (network, findings) -> {
            network.setFile(name);
            network.setChecksum(null);
            NetFile recovered = new NetFile(
                    new NetDocument(network, List.of(notice), ui),
                    FileNames.stem(Path.of(name)).replace(" recovered", "") + " recovered",
                    source.map(file -> file.resolveSibling(copy.getFileName())));
            recovered.recoverFrom(left);
            ui.execute(() -> NetEditor.open(window, recovered));
        });
    }

    private void read(Path file, boolean isUsers) {
        Executor ui = ui();
        String stamp = NetFile.stampOf(file);
        load(file, (network, findings) -> {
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
        });
    }

    private void load(Path file, BiConsumer<Network, List<Finding>> inBackground) {
        Executor ui = ui();
        Job.create("Opening " + file.getFileName(), monitor -> {
                    try {
                        List<Finding> findings = new ArrayList<>();
                        inBackground.accept(
                                Inputs.read(new org.heliotrope.io.Transfer(
                                        file, Options.NONE, new MonitorProgress(monitor), findings::add)),
                                findings);
                    } catch (InputException unreadable) {
                        ui.execute(() -> explain(file, unreadable.finding()));
                    } catch (OutOfMemoryError exhausted) {
                        ui.execute(() -> explain(file, Solvers.outOfMemory()));
                    } catch (CancellationException cancelled) {
                        monitor.setCanceled(true);
                    }
                })
                .schedule();
    }

    /** A file that needs an answer goes to the import wizard, on an empty network. */
    private void explain(Path file, Finding error) {
        if (!error.code().equals(Inputs.OPTION_NEEDED)) {
            FileDialogs.explain(window.getShell(), "Cannot open the file", error);
            return;
        }
        NetEditor editor = NetEditor.open(
                window,
                new NetFile(
                        new NetDocument(Networks.create(), List.of(), ui()),
                        String.valueOf(file.getFileName()),
                        Optional.of(file)));
        if (!ImportWizard.open(editor, List.of(file))) {
            window.getActivePage().closeEditor(editor, false);
        }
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
