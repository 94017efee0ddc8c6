package org.heliotrope.plot.backdrop;

import java.util.Optional;
import java.util.stream.Stream;
import org.heliotrope.geodesy.LengthUnit;
import org.heliotrope.model.finding.Phrase;
import org.heliotrope.plot.Box;

/** The units that a backdrop's coordinates are offered in. */
public enum BackdropUnit {
    METRE(1),
    MILLIMETRE(0.001),
    CENTIMETRE(0.01),
    DECIMETRE(0.1),
    KILOMETRE(1000),
    FOOT(LengthUnit.FOOT.metres()),
    US_SURVEY_FOOT(LengthUnit.US_SURVEY_FOOT.metres()),
    INCH(0.0254),
    YARD(0.9144);

    private final double metres;

    BackdropUnit(double metres) {
        this.metres = metres;
    }

    public double metres() {
        return metres;
    }

    public Phrase title() {
        return BackdropException.WORDS.phrase("unit." + name());
    }

    public static Optional<BackdropUnit> of(double metres) {
        return Stream.of(values())
                .filter(unit -> Math.abs(unit.metres / metres - 1) < 1e-9)
                .findFirst();
    }

    /**
     * The unit to offer first: the stated one, else the net's, unless only another puts the backdrop under the net. CAD templates state
     * millimetres or inches whatever is then drawn in them, and "feet" for either foot.
     *
     * @param net where the net lies, in metres; may be empty
     */
    public static BackdropUnit likeliest(Underlay underlay, Box net, LengthUnit netUnit) {
        BackdropUnit own = of(netUnit.metres()).orElse(METRE);
        BackdropUnit stated = of(underlay.statedUnit().orElse(own.metres)).orElse(own);
        BackdropUnit first = stated == FOOT && own == US_SURVEY_FOOT ? own : stated;
        return Stream.concat(Stream.of(first, own), Stream.of(values()))
                .filter(unit -> underlay.extent().scaled(unit.metres).meets(net))
                .findFirst()
                .orElse(first);
    }
}
