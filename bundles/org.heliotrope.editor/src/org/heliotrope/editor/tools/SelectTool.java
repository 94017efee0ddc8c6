package org.heliotrope.editor.tools;

import org.eclipse.gef.tools.SelectionTool;
import org.eclipse.swt.events.KeyEvent;
import org.heliotrope.editor.parts.MapViewer;
import org.heliotrope.editor.words.Words;

/** GEF's selection tool, which hands each press to the tracker of the part under the mouse. */
public final class SelectTool extends SelectionTool {
    private static final Words WORDS = new Words(SelectTool.class);

    private final MapViewer map;

    public SelectTool(MapViewer map) {
        this.map = map;
    }

    @Override
    public void activate() {
        super.activate();
        map.hint(WORDS.text("select"));
    }

    @Override
    protected boolean handleButtonDown(int button) {
        return button == 1 && map.finishSpot() && super.handleButtonDown(button);
    }

    @Override
    protected boolean handleKeyDown(KeyEvent event) {
        return false;
    }
}
