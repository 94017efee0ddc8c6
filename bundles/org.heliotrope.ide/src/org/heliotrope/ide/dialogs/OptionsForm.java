package org.heliotrope.ide.dialogs;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.heliotrope.editor.forms.Field;
import org.heliotrope.editor.forms.Form;
import org.heliotrope.editor.forms.Look;
import org.heliotrope.editor.words.OptionWords;
import org.heliotrope.editor.words.Words;
import org.heliotrope.model.access.Networks;
import org.heliotrope.model.edit.Edit;
import org.heliotrope.solver.Option;

/** A field for each option of a format. What the user enters goes into a map at once, if it is valid. */
public final class OptionsForm {
    private static final Words WORDS = new Words(OptionsForm.class);

    private final List<Option> options;
    private final Map<String, String> values;
    private final Runnable changed;
    private final Form form;

    public OptionsForm(Composite parent, List<Option> options, Map<String, String> values, Runnable changed) {
        this.options = options;
        this.values = values;
        this.changed = changed;
        form = new Form(
                parent,
                options.stream()
                        .map(option -> Field.of(
                                option,
                                () -> values.getOrDefault(option.key(), option.defaultValue()),
                                (edit, value) -> values.put(option.key(), value)))
                        .toList());
        for (Option option : options) {
            control(option).setToolTipText(Look.literal(OptionWords.description(option)));
            if (control(option) instanceof Text text) {
                text.setMessage(OptionWords.description(option).replaceFirst(WORDS.text("default-pattern"), "$1"));
            }
        }
        form.onEntry(this::commit);
    }

    /** Takes what is typed, and says whether all of it is valid. */
    public boolean commit() {
        Map<String, String> before = Map.copyOf(values);
        try {
            form.applyTo(new Edit(Networks.create()));
            form.settle();
            return true;
        } catch (IllegalArgumentException explained) {
            return false;
        } finally {
            if (!before.equals(values)) {
                changed.run();
            }
        }
    }

    /** Puts the cursor in an option's field, and returns the option. */
    public Optional<Option> focus(String key) {
        Optional<Option> meant =
                options.stream().filter(option -> option.key().equals(key)).findFirst();
        meant.map(this::control).ifPresent(Control::setFocus);
        return meant;
    }

    private Control control(Option option) {
        return Stream.of(form.control().getChildren())
                .filter(child -> OptionWords.label(option).equals(child.getData()))
                .findFirst()
                .orElseThrow();
    }
}
