package org.heliotrope.ide.preferences;

import org.eclipse.jface.preference.ComboFieldEditor;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.heliotrope.editor.words.Words;

/** Chooses the language of the window. */
public final class LanguagePage extends FieldEditorPreferencePage implements IWorkbenchPreferencePage {
    private static final Words WORDS = new Words(LanguagePage.class);

    public LanguagePage() {
        super(GRID);
    }

    @Override
    public void init(IWorkbench workbench) {
        setPreferenceStore(UserChoices.store());
        setDescription(WORDS.text("language.about"));
    }

    @Override
    protected void createFieldEditors() {
        String[][] languages = {{WORDS.text("language.system"), ""}, {"English", "en"}, {"Deutsch", "de"}};
        addField(new ComboFieldEditor(UserChoices.LANGUAGE, WORDS.text("language"), languages, getFieldEditorParent()));
    }
}
