package org.heliotrope.ide.pages;

import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import org.eclipse.swt.graphics.Path;
import org.heliotrope.report.layout.Typeface;

/** The shapes of the report's letters. */
public final class Outlines {
    private Outlines() {}

    /** @param placement from ems to the path's units */
    public static void add(Path path, Typeface face, char letter, AffineTransform placement) {
        float[] p = new float[6];
        for (PathIterator step = face.outline(letter).getPathIterator(placement); !step.isDone(); step.next()) {
            switch (step.currentSegment(p)) {
                case PathIterator.SEG_MOVETO -> path.moveTo(p[0], p[1]);
                case PathIterator.SEG_LINETO -> path.lineTo(p[0], p[1]);
                case PathIterator.SEG_QUADTO -> path.quadTo(p[0], p[1], p[2], p[3]);
                case PathIterator.SEG_CUBICTO -> path.cubicTo(p[0], p[1], p[2], p[3], p[4], p[5]);
                default -> path.close();
            }
        }
    }
}
