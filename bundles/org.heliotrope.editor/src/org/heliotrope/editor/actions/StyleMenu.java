package org.heliotrope.editor.actions;

import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.heliotrope.editor.parts.MapViewer;
import org.heliotrope.editor.words.Words;
import org.heliotrope.plot.PlotStyle;

/** The menu of what the map shows. */
public final class StyleMenu {
    private static final Words WORDS = new Words(StyleMenu.class);

    private StyleMenu() {}

    public static void fill(IMenuManager menu, MapViewer map) {
        for (PlotStyle.Layer layer : PlotStyle.Layer.values()) {
            menu.add(checked(
                    WORDS.text("layer." + layer),
                    map.style().shows(layer),
                    () -> map.setStyle(map.style().toggled(layer))));
        }
        menu.add(new Separator());
        for (PlotStyle.Colouring colouring : PlotStyle.Colouring.values()) {
            menu.add(checked(
                    WORDS.text("colouring." + colouring),
                    map.style().colouring() == colouring,
                    () -> map.setStyle(map.style().with(colouring))));
        }
        menu.add(new Separator());
        menu.add(new SimpleAction(
                WORDS.text("larger"), () -> map.setStyle(map.style().exaggerated(2))));
        menu.add(new SimpleAction(
                WORDS.text("smaller"), () -> map.setStyle(map.style().exaggerated(0.5))));
    }

    private static Action checked(String text, boolean checked, Runnable effect) {
        Action action = new SimpleAction(text, IAction.AS_CHECK_BOX, effect);
        action.setChecked(checked);
        return action;
    }
}
