package org.heliotrope.ide.report;

import java.time.LocalDate;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.heliotrope.editor.words.Words;
import org.heliotrope.report.content.Part;
import org.heliotrope.report.content.ReportSettings;
import org.heliotrope.solver.Option;
import org.heliotrope.solver.Options;
import org.osgi.service.prefs.Preferences;

/** The user's choices for reports, which are kept from one run to the next; the date is not. */
final class ReportChoices {
    private static final Words WORDS = new Words(ReportChoices.class);
    private static final List<Option> KEPT =
            List.of(ReportSettings.LANGUAGE, ReportSettings.PAPER, ReportSettings.OMIT, ReportSettings.POINTINGS);

    private final Preferences preferences =
            InstanceScope.INSTANCE.getNode("org.heliotrope.ide").node("report");
    private final Map<String, String> values = new HashMap<>();

    ReportChoices() {
        for (Option option : KEPT) {
            String usual =
                    option.equals(ReportSettings.LANGUAGE) ? Words.language().getLanguage() : option.defaultValue();
            String stored = preferences.get(option.key(), usual);
            values.put(option.key(), option.problemWith(stored).isEmpty() ? stored : usual);
        }
        values.put(ReportSettings.FIGURES.key(), "");
        values.put(ReportSettings.DATE.key(), LocalDate.now().toString());
    }

    Options options() {
        return new Options(values);
    }

    /** Adds a control for each choice. */
    void addTo(Composite panel, Runnable changed) {
        BiConsumer<Option, String> choose = (option, value) -> {
            if (!value.equals(values.put(option.key(), value))) {
                if (KEPT.contains(option)) {
                    preferences.put(option.key(), value);
                }
                changed.run();
            }
        };
        addCombo(panel, ReportSettings.LANGUAGE, choose, "English", "Deutsch");
        addCombo(panel, ReportSettings.PAPER, choose, "A4", "Letter");
        new Label(panel, SWT.NONE).setText(WORDS.text("date"));
        Text date = new Text(panel, SWT.BORDER);
        date.setText(options().text(ReportSettings.DATE));
        GridDataFactory.fillDefaults().grab(true, false).hint(90, SWT.DEFAULT).applyTo(date);
        IntStream.of(SWT.FocusOut, SWT.DefaultSelection)
                .forEach(type -> date.addListener(type, event -> choose.accept(ReportSettings.DATE, date.getText())));
        new Label(panel, SWT.NONE).setText(WORDS.text("figures"));
        Text figures = new Text(panel, SWT.BORDER);
        figures.setMessage("P1; P2");
        figures.setToolTipText(WORDS.text("figures.about"));
        GridDataFactory.fillDefaults().hint(90, SWT.DEFAULT).applyTo(figures);
        IntStream.of(SWT.FocusOut, SWT.DefaultSelection)
                .forEach(type ->
                        figures.addListener(type, event -> choose.accept(ReportSettings.FIGURES, figures.getText())));
        addParts(panel, choose);
    }

    /** The single pointings are left out unless they are asked for, and so have an option of their own. */
    private void addParts(Composite panel, BiConsumer<Option, String> choose) {
        Map<Part, Button> boxes = new EnumMap<>(Part.class);
        List<String> omitted = List.of(options().text(ReportSettings.OMIT).split(","));
        for (Part part : EnumSet.complementOf(EnumSet.of(Part.POINTINGS))) {
            Button box = addBox(panel, part, !omitted.contains(part.id()));
            boxes.put(part, box);
            box.addListener(
                    SWT.Selection,
                    event -> choose.accept(
                            ReportSettings.OMIT,
                            boxes.keySet().stream()
                                    .filter(each -> !boxes.get(each).getSelection())
                                    .map(Part::id)
                                    .collect(Collectors.joining(","))));
        }
        Button pointings = addBox(
                panel, Part.POINTINGS, options().text(ReportSettings.POINTINGS).equals("on"));
        pointings.addListener(
                SWT.Selection,
                event -> choose.accept(ReportSettings.POINTINGS, pointings.getSelection() ? "on" : "off"));
    }

    private static Button addBox(Composite panel, Part part, boolean isTicked) {
        Button box = new Button(panel, SWT.CHECK);
        box.setText(part.title(Words.language()));
        box.setSelection(isTicked);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(box);
        return box;
    }

    private void addCombo(Composite panel, Option option, BiConsumer<Option, String> choose, String... names) {
        new Label(panel, SWT.NONE).setText(WORDS.text(option.key()));
        Combo combo = new Combo(panel, SWT.READ_ONLY);
        combo.setItems(names);
        combo.select(option.choices().indexOf(options().text(option)));
        GridDataFactory.fillDefaults().grab(true, false).applyTo(combo);
        combo.addListener(
                SWT.Selection, event -> choose.accept(option, option.choices().get(combo.getSelectionIndex())));
    }
}
