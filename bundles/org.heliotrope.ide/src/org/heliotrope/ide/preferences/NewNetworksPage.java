package org.heliotrope.ide.preferences;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.preference.ComboFieldEditor;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.heliotrope.editor.forms.NetworkFields;
import org.heliotrope.editor.words.Words;
import org.heliotrope.geodesy.AngleUnit;
import org.heliotrope.geodesy.Axes;
import org.heliotrope.geodesy.LengthUnit;

/** Chooses the units, the axes and the instrument that a new network begins with. */
public final class NewNetworksPage extends FieldEditorPreferencePage implements IWorkbenchPreferencePage {
    private static final Words WORDS = new Words(NewNetworksPage.class);

    public NewNetworksPage() {
        super(GRID);
    }

    @Override
    public void init(IWorkbench workbench) {
        setPreferenceStore(UserChoices.store());
        setDescription(WORDS.text("new.about"));
    }

    @Override
    protected void createFieldEditors() {
        addChoice(UserChoices.ANGLE_UNIT, WORDS.text("angles"), names(AngleUnit.values()));
        addChoice(UserChoices.LENGTH_UNIT, WORDS.text("lengths"), names(LengthUnit.values()));
        addChoice(UserChoices.AXES, WORDS.text("order"), new String[][] {
            {WORDS.text("north-east"), Axes.NE.name()}, {WORDS.text("east-north"), Axes.EN.name()}
        });
        List<String[]> instruments = new ArrayList<>();
        instruments.add(new String[] {WORDS.text("ordinary-instrument"), ""});
        UserChoices.library()
                .forEach(instrument -> instruments.add(new String[] {instrument.getName(), instrument.getName()}));
        addChoice(UserChoices.INSTRUMENT, WORDS.text("instrument"), instruments.toArray(String[][]::new));
    }

    private void addChoice(String key, String label, String[][] namesAndValues) {
        addField(new ComboFieldEditor(key, label, namesAndValues, getFieldEditorParent()));
    }

    private static String[][] names(Enum<?>[] units) {
        return Stream.of(units)
                .map(unit -> new String[] {Words.of(NetworkFields.word(unit)), unit.name()})
                .toArray(String[][]::new);
    }
}
