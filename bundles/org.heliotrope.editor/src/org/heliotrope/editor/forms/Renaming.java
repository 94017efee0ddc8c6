package org.heliotrope.editor.forms;

import org.heliotrope.editor.words.Words;
import org.heliotrope.model.Point;
import org.heliotrope.model.access.PointEdits;
import org.heliotrope.model.edit.Edit;

/** Gives a point another name. */
final class Renaming {
    private static final Words WORDS = new Words(Renaming.class);

    private Renaming() {}

    static void rename(Edit edit, Point point, String name) {
        if (name.isEmpty()) {
            throw new IllegalArgumentException(WORDS.text("point-needs-name"));
        }
        if (PointEdits.find(edit.network(), name)
                .filter(other -> other != point)
                .isPresent()) {
            throw new IllegalArgumentException(WORDS.text("point-exists", name));
        }
        PointEdits.rename(edit, point, name);
    }
}
