package org.heliotrope.ide;

import java.util.stream.Stream;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** The map in the middle, the outline to its left, the summary and properties to its right, the tables below. */
public final class Perspective implements IPerspectiveFactory {
    /** What the id of each view begins with. */
    public static final String VIEW = "org.heliotrope.ide.";

    @Override
    public void createInitialLayout(IPageLayout layout) {
        String map = layout.getEditorArea();
        layout.createFolder("right", IPageLayout.RIGHT, 0.76f, map).addView(VIEW + "summary");
        layout.createFolder("lowerRight", IPageLayout.BOTTOM, 0.5f, "right").addView(VIEW + "properties");
        IFolderLayout tables = layout.createFolder("bottom", IPageLayout.BOTTOM, 0.6f, map);
        Stream.of("findings", "points", "observations", "setups", "levelling", "records")
                .forEach(view -> tables.addView(VIEW + view));
        layout.createFolder("left", IPageLayout.LEFT, 0.17f, map).addView(VIEW + "outline");
    }
}
