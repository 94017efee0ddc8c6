package org.heliotrope.ide.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IWorkbenchWindow;
import org.heliotrope.editor.commands.Fragments;
import org.heliotrope.editor.document.NetDocument;
import org.heliotrope.ide.NetEditor;
import org.heliotrope.io.registry.Inputs;
import org.heliotrope.io.registry.NetworkMerge;
import org.heliotrope.io.registry.OutputFormat;
import org.heliotrope.model.Network;
import org.heliotrope.model.finding.Finding;
import org.heliotrope.solver.Options;
import org.heliotrope.solver.Progress;
import org.heliotrope.solver.Result;

/** Imports files into the open network, and exports it or its result. */
public record Transfers(IWorkbenchWindow window) {
    public void askAndImport(NetEditor editor) {
        importFiles(editor, FileDialogs.toRead(window.getShell(), "Import"));
    }

    /** Merges the files into the network as one undoable step. */
    public void importFiles(NetEditor editor, List<Path> files) {
        NetDocument document = editor.document();
        List<Finding> findings = new ArrayList<>();
        Optional<Network> merged = files.isEmpty()
                ? Optional.empty()
                : Background.attempt(window, "Importing", progress -> {
                    Network copy = EcoreUtil.copy(document.network());
                    for (Path file : files) {
                        findings.addAll(NetworkMerge.merge(
                                Inputs.read(
                                        new org.heliotrope.io.Transfer(file, Options.NONE, progress, findings::add)),
                                copy));
                    }
                    return copy;
                });
        merged.ifPresent(network -> {
            document.addImportFindings(findings);
            document.apply("Import", edit -> Fragments.grow(edit, network));
            editor.map().fit();
        });
    }

    public void askAndExport(NetEditor editor) {
        FileDialogs.toWrite(window.getShell(), "Export", editor.file(), OutputFormat.all())
                .ifPresent(file -> export(editor, file, Options.NONE));
    }

    public boolean export(NetEditor editor, Path file, Options options) {
        return export(editor, file, OutputFormat.of(file).orElseThrow(), options);
    }

    /** A result is written only if it belongs to the network as it is now. */
    public boolean export(NetEditor editor, Path file, OutputFormat format, Options options) {
        NetDocument document = editor.document();
        if (editor.file().place().equals(Optional.of(file))) {
            MessageDialog.openError(
                    window.getShell(), "Cannot export", "This network was read from that file. Choose another name.");
            return false;
        }
        boolean needsResult = format.exporter().get().needsResult();
        Optional<Result> result = needsResult ? currentResult(document) : Optional.empty();
        return needsResult == result.isPresent()
                && Background.write(window, file, format, document.network(), result, options);
    }

    /** Waits for the solver if the result is stale; nothing if the user cancels that. */
    public Optional<Result> currentResult(NetDocument document) {
        if (!document.isCurrent()) {
            CountDownLatch done = new CountDownLatch(1);
            if (!document.isAdjusting()) {
                document.adjust();
            }
            Consumer<NetDocument.Change> listener = change -> {
                if (!document.isAdjusting()) {
                    done.countDown();
                }
            };
            document.addListener(listener);
            Background.run(window, "Waiting for the adjustment", progress -> await(done, progress));
            document.removeListener(listener);
        }
        return document.result().filter(any -> document.isCurrent());
    }

    private static boolean await(CountDownLatch done, Progress progress) {
        try {
            while (!done.await(50, TimeUnit.MILLISECONDS)) {
                progress.checkCancelled();
            }
            return true;
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
