package org.heliotrope.editor.actions;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.heliotrope.editor.MapViewer;
import org.heliotrope.editor.commands.Fragments;
import org.heliotrope.editor.document.NetDocument;
import org.heliotrope.editor.forms.Spreadsheet;
import org.heliotrope.model.Network;
import org.heliotrope.model.file.HnetReader;
import org.heliotrope.model.file.HnetWriter;
import org.heliotrope.model.text.RoundNumbers;

/** Copies the selection both as a network and as rows for a spreadsheet, and pastes either. */
final class Clipboards {
    /** How many pixels a duplicate lies from its original. */
    private static final double OFFSET = 24;

    private Clipboards() {}

    static void copy(MapViewer map) {
        NetDocument document = map.document();
        ByteArrayOutputStream fragment = new ByteArrayOutputStream();
        Clipboard clipboard = new Clipboard(map.getControl().getDisplay());
        try {
            HnetWriter.write(Fragments.copy(document.network(), document.selection()), fragment);
            clipboard.setContents(
                    new Object[] {fragment.toByteArray(), new Spreadsheet(document).copy()},
                    new Transfer[] {NetTransfer.INSTANCE, TextTransfer.getInstance()});
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        } finally {
            clipboard.dispose();
        }
    }

    static Optional<String> paste(MapViewer map) {
        Clipboard clipboard = new Clipboard(map.getControl().getDisplay());
        Object fragment = clipboard.getContents(NetTransfer.INSTANCE);
        String text = Objects.toString(clipboard.getContents(TextTransfer.getInstance()), "");
        clipboard.dispose();
        NetDocument document = map.document();
        List<EObject> pasted = new ArrayList<>();
        boolean inMetres = document.revision()
                .snapshot()
                .frame()
                .earth()
                .filter(earth -> earth.system().grid().isEmpty())
                .isEmpty();
        double offset = !inMetres ? 0 : RoundNumbers.atMost(OFFSET / map.view().scale());
        Optional<String> refusal = document.apply(
                "Paste",
                edit -> pasted.addAll(
                        fragment instanceof byte[] bytes
                                ? Fragments.paste(edit, read(bytes), offset)
                                : new Spreadsheet(document).paste(edit, text)));
        if (refusal.isEmpty()) {
            document.select(pasted);
            map.revealSelection();
        }
        return refusal;
    }

    private static Network read(byte[] bytes) {
        try {
            return HnetReader.read(new ByteArrayInputStream(bytes), "The clipboard");
        } catch (IOException unreadable) {
            throw new IllegalArgumentException(unreadable.getMessage(), unreadable);
        }
    }
}
