package org.heliotrope.editor.forms;

import java.util.Locale;
import org.heliotrope.editor.words.Words;
import org.heliotrope.geodesy.Axes;
import org.heliotrope.model.Axis;
import org.heliotrope.model.finding.Phrase;
import org.heliotrope.model.snapshot.FrameData;

/** What the coordinates of a frame are called: Northing and Easting where they are that, and otherwise by their letters. */
public record AxisNames(FrameData frame) {
    private static final Words WORDS = new Words(AxisNames.class);

    public Phrase coordinate(Axis axis) {
        if (frame.earth().filter(earth -> earth.system().isGeocentric()).isPresent()) {
            return Phrase.of(axis.getName().toUpperCase(Locale.ROOT));
        }
        if (isDegrees(axis)) {
            return axis == Axis.X ? WORDS.phrase("latitude") : WORDS.phrase("longitude");
        }
        return switch (heading(axis)) {
            case 'N' -> WORDS.phrase("northing");
            case 'E' -> WORDS.phrase("easting");
            case 'H' -> WORDS.phrase("height");
            default -> Phrase.of(axis.getName());
        };
    }

    /** The short name of the direction that roles and precision refer to. Off a grid these are north, east and up. */
    public String letter(Axis axis) {
        char heading = heading(axis);
        return heading == 'S' || heading == 'W' ? axis.getName() : String.valueOf(heading);
    }

    boolean isDegrees(Axis axis) {
        return axis != Axis.Z
                && frame.earth().filter(earth -> earth.system().isGeographic()).isPresent();
    }

    private char heading(Axis axis) {
        boolean isOffGrid =
                frame.earth().filter(earth -> earth.system().grid().isEmpty()).isPresent();
        return ((isOffGrid ? Axes.NE : frame.axes()).name() + "H").charAt(axis.ordinal());
    }
}
