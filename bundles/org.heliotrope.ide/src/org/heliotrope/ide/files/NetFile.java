package org.heliotrope.ide.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.heliotrope.editor.document.NetDocument;

/** A document and the .hnet file, if any, that it is kept in. An imported file or an example is never written to. */
public final class NetFile {
    private final NetDocument document;
    private final Optional<Path> source;
    private String name;
    private Optional<Path> path = Optional.empty();
    private String stamp = "";
    private Recovery recovery = new Recovery();
    private boolean isRecovered;

    /** @param source the file that it was read from */
    public NetFile(NetDocument document, String name, Optional<Path> source) {
        this.document = document;
        this.name = name;
        this.source = source;
    }

    public NetDocument document() {
        return document;
    }

    public String name() {
        return name;
    }

    public Optional<Path> path() {
        return path;
    }

    public boolean isDirty() {
        return isRecovered || document.commands().isDirty();
    }

    public Recovery recovery() {
        return recovery;
    }

    /** Takes over the copy that it was read from. */
    public void recoverFrom(Recovery left) {
        recovery = left;
        isRecovered = true;
    }

    /** Where it is kept, or else where it came from. */
    public Optional<Path> place() {
        return path.or(() -> source);
    }

    public void keepIn(Path file, String fileStamp) {
        path = Optional.of(file);
        name = String.valueOf(file.getFileName());
        stamp = fileStamp;
        isRecovered = false;
    }

    boolean hasChangedOnDisk() {
        return path.map(NetFile::stampOf)
                .filter(now -> !now.isEmpty() && !now.equals(stamp))
                .isPresent();
    }

    /** Text that changes when the file does; empty if it is not there. */
    public static String stampOf(Path file) {
        try {
            return Files.getLastModifiedTime(file) + " " + Files.size(file);
        } catch (IOException absent) {
            return "";
        }
    }
}
