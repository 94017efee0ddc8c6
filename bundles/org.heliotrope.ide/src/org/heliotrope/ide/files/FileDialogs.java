package org.heliotrope.ide.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.heliotrope.editor.forms.Look;
import org.heliotrope.editor.words.Words;
import org.heliotrope.ide.help.Advice;
import org.heliotrope.io.Importer;
import org.heliotrope.io.registry.FileNames;
import org.heliotrope.io.registry.Inputs;
import org.heliotrope.model.finding.Finding;
import org.heliotrope.model.finding.Origin;
import org.heliotrope.output.OutputFormat;
import org.heliotrope.solver.registry.Extension;

/** The system's file dialogs, offering the installed formats. */
public final class FileDialogs {
    private static final Words WORDS = new Words(FileDialogs.class);
    public static final String OWN_EXTENSION = "hnet";

    private FileDialogs() {}

    /** @param further extensions to show beside those of networks */
    public static List<Path> toRead(Shell shell, String title, String... further) {
        List<Extension<Importer>> formats = Inputs.formats();
        FileDialog dialog = new FileDialog(shell, SWT.OPEN | SWT.MULTI);
        dialog.setText(title);
        List<String> names = new ArrayList<>(List.of(WORDS.text("networks"), WORDS.text("all-files")));
        List<String> filters = new ArrayList<>(List.of(
                patterns(Stream.concat(
                        formats.stream().flatMap(format -> format.fileExtensions().stream()), Stream.of(further))),
                "*"));
        for (Extension<Importer> format : formats) {
            if (!format.fileExtensions().isEmpty()) {
                names.add(format.name());
                filters.add(patterns(format.fileExtensions().stream()));
            }
        }
        dialog.setFilterNames(names.toArray(String[]::new));
        dialog.setFilterExtensions(filters.toArray(String[]::new));
        dialog.setFilterPath(RecentFiles.list().stream()
                .findFirst()
                .map(recent -> String.valueOf(recent.getParent()))
                .orElse(System.getProperty("user.home")));
        if (dialog.open() == null) {
            return List.of();
        }
        List<Path> chosen = Stream.of(dialog.getFileNames())
                .map(Path.of(dialog.getFilterPath())::resolve)
                .toList();
        // Under GTK, SWT gives one folder for all, though a search or the recent files may span several.
        if (chosen.size() > 1
                && (Set.copyOf(chosen).size() < chosen.size()
                        || !chosen.stream().allMatch(Files::exists))) {
            MessageDialog.openError(shell, title, WORDS.text("one-folder"));
            return List.of();
        }
        return chosen;
    }

    public static Optional<Path> toWrite(Shell shell, String title, NetFile file, List<OutputFormat> formats) {
        Map<String, List<String>> extensions = new LinkedHashMap<>();
        formats.forEach(format -> extensions.put(format.name(), format.extensions()));
        return toWrite(shell, title, file.name(), file.place(), extensions);
    }

    /**
     * The chosen file always has the extension of one of the formats.
     *
     * @param near a file in the folder to begin with
     * @param formats the extensions of each, by its name
     */
    public static Optional<Path> toWrite(
            Shell shell, String title, String name, Optional<Path> near, Map<String, List<String>> formats) {
        List<List<String>> extensions = List.copyOf(formats.values());
        FileDialog dialog = new FileDialog(shell, SWT.SAVE);
        dialog.setText(title);
        dialog.setFilterNames(formats.keySet().stream()
                .map(format -> format + " (." + formats.get(format).get(0) + ")")
                .toArray(String[]::new));
        dialog.setFilterExtensions(
                extensions.stream().map(each -> patterns(each.stream())).toArray(String[]::new));
        dialog.setFileName(FileNames.stem(Path.of(name))
                + (formats.size() == 1 ? "." + extensions.get(0).get(0) : ""));
        near.ifPresent(place -> dialog.setFilterPath(String.valueOf(place.getParent())));
        String chosen = dialog.open();
        if (chosen == null) {
            return Optional.empty();
        }
        boolean named = extensions.stream()
                .flatMap(List::stream)
                .anyMatch(each -> chosen.toLowerCase(Locale.ROOT).endsWith("." + each));
        Path path = Path.of(
                named
                        ? chosen
                        : chosen + "."
                                + extensions
                                        .get(Math.max(0, dialog.getFilterIndex()))
                                        .get(0));
        // The dialog's own question would miss a file whose extension is added here.
        boolean mayWrite = !Files.exists(path)
                || MessageDialog.open(
                                MessageDialog.QUESTION,
                                shell,
                                title,
                                Look.literal(WORDS.text("exists", path.getFileName())),
                                SWT.NONE,
                                WORDS.text("replace"),
                                IDialogConstants.CANCEL_LABEL)
                        == 0;
        return Optional.of(path).filter(any -> mayWrite);
    }

    public static void explain(Shell shell, String title, Finding error) {
        MessageDialog.openError(
                shell,
                title,
                Look.literal((error.origin().equals(Origin.NONE) ? "" : error.origin() + "\n\n") + Advice.of(error)));
    }

    private static String patterns(Stream<String> extensions) {
        return extensions
                .flatMap(extension -> Stream.of("*." + extension, "*." + extension.toUpperCase(Locale.ROOT)))
                .collect(Collectors.joining(";"));
    }
}
