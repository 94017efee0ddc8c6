package org.heliotrope.ide.epochs;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.heliotrope.editor.document.Typing;
import org.heliotrope.editor.forms.Look;
import org.heliotrope.editor.words.Words;
import org.heliotrope.epochs.project.Choices;
import org.heliotrope.report.content.ReportSettings;
import org.heliotrope.solver.Option;

/** The fields of a comparison's options. */
final class OptionFields {
    private static final Words WORDS = ComparisonDocument.WORDS;

    private OptionFields() {}

    static void addAll(Composite panel, ComparisonDocument document, Typing typing) {
        Map<String, List<Option>> sections = new LinkedHashMap<>();
        sections.put(
                "structure",
                List.of(
                        Choices.REFERENCE,
                        Choices.TEMPORARY,
                        Choices.AXIS,
                        Choices.WARNING,
                        Choices.ALARM,
                        Choices.GROUP));
        sections.put(
                "tests",
                List.of(Choices.SIGNIFICANCE, Choices.POWER, Choices.FARTHEST, Choices.BLUNDERS, Choices.VARIANCE));
        sections.put(
                "report", List.of(Choices.TITLE, Choices.ARROW_SCALE, ReportSettings.LANGUAGE, ReportSettings.PAPER));
        for (Map.Entry<String, List<Option>> section : sections.entrySet()) {
            GridDataFactory.fillDefaults()
                    .span(2, 1)
                    .indent(0, 8)
                    .applyTo(Look.heading(panel, WORDS.text(section.getKey())));
            for (Option option : section.getValue()) {
                Control field = option.choices().isEmpty()
                        ? typed(panel, option, document, typing)
                        : chosen(panel, option, document);
                field.setToolTipText(WORDS.text("option." + option.key() + ".about"));
            }
        }
    }

    private static Control typed(Composite panel, Option option, ComparisonDocument document, Typing typing) {
        TypedField field = new TypedField(
                panel,
                WORDS.text("option." + option.key()),
                typing,
                () -> document.monitoring().options().getOrDefault(option.key(), ""),
                text -> {
                    if (!text.isEmpty() && option.problemWith(text).isPresent()) {
                        return Optional.of(
                                WORDS.text("refused", text, WORDS.text("option." + option.key() + ".about")));
                    }
                    document.change(before -> before.with(option.key(), text));
                    return Optional.empty();
                });
        field.control().setMessage(WORDS.text("option." + option.key() + ".empty", option.defaultValue()));
        document.watch(field::update);
        return field.control();
    }

    private static Control chosen(Composite panel, Option option, ComparisonDocument document) {
        new Label(panel, SWT.NONE).setText(WORDS.text("option." + option.key()));
        Combo combo = new Combo(panel, SWT.READ_ONLY);
        GridDataFactory.fillDefaults().hint(80, SWT.DEFAULT).applyTo(combo);
        option.choices().forEach(choice -> combo.add(WORDS.text("choice." + choice)));
        combo.addListener(
                SWT.Selection,
                event -> document.change(
                        before -> before.with(option.key(), option.choices().get(combo.getSelectionIndex()))));
        // The wheel is for scrolling the panel.
        combo.addListener(SWT.MouseWheel, event -> event.doit = false);
        document.watch(() -> combo.select(option.choices()
                .indexOf(document.monitoring().choices().options().text(option))));
        return combo;
    }
}
