package org.heliotrope.ide.imports;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.heliotrope.editor.forms.Look;
import org.heliotrope.editor.words.Words;
import org.heliotrope.ide.help.Advice;
import org.heliotrope.io.registry.Reimport;
import org.heliotrope.model.finding.Finding;
import org.heliotrope.plot.Palette;
import org.heliotrope.solver.Options;

/** Lets a file replace an earlier import of it or join it, and says which corrections a replacement keeps and which it cannot. */
final class EarlierImport {
    private static final Words WORDS = new Words(EarlierImport.class);
    private static final int AMBER_TINT = 0xFEF5E1;
    private static final int LONGEST_TEXT = 600;

    private final Path file;
    private final Map<String, String> options;
    private final Composite band;
    private final Button replace;
    private final Button add;
    private final Label outcome;

    /** @param options of the file, which take the user's choice */
    EarlierImport(Composite sheet, Path file, Map<String, String> options, Runnable changed) {
        this.file = file;
        this.options = options;
        band = Look.sheet(sheet);
        band.setBackground(Look.colour(AMBER_TINT));
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(10, 6)
                .spacing(20, 2)
                .applyTo(band);
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, false)
                .exclude(true)
                .applyTo(band);
        band.setVisible(false);
        replace = choice("replace", changed);
        add = choice("add", changed);
        add.setText(WORDS.text("add-again"));
        outcome = Look.note(band, "");
        outcome.setForeground(Look.colour(Palette.TEXT));
        ((GridData) outcome.getLayoutData()).horizontalSpan = 2;
    }

    void show(Optional<Reimport.Earlier> earlier, List<Finding> findings) {
        band.setVisible(earlier.isPresent());
        ((GridData) band.getLayoutData()).exclude = earlier.isEmpty();
        earlier.ifPresent(found -> {
            boolean isReplaced = found.isReplaced(new Options(options));
            replace.setText(WORDS.text("replace", Look.literal(found.source().getName())));
            replace.setSelection(isReplaced);
            add.setSelection(!isReplaced);
            String added = WORDS.text(found.isSameJob() ? "counts-twice" : "other-job");
            outcome.setText(Look.literal(isReplaced ? corrections(findings) : added));
        });
        band.getParent().layout(true, true);
    }

    /** The next page has the whole of a long list. */
    private String corrections(List<Finding> findings) {
        String text = findings.stream()
                .filter(finding -> finding.code().equals("source-replaced")
                        || finding.code().equals("corrections-lost"))
                .filter(finding -> finding.origin().file().equals(String.valueOf(file.getFileName())))
                .map(Advice::of)
                .collect(Collectors.joining("\n"));
        return text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) + " …" : text;
    }

    private Button choice(String value, Runnable changed) {
        Button button = new Button(band, SWT.RADIO);
        button.addListener(SWT.Selection, event -> {
            if (button.getSelection()) {
                options.put(Reimport.AGAIN.key(), value);
                changed.run();
            }
        });
        return button;
    }
}
