package org.heliotrope.io.units;

import java.util.Optional;
import org.heliotrope.geodesy.Decimals;
import org.heliotrope.geodesy.LengthUnit;
import org.heliotrope.io.Transfer;
import org.heliotrope.io.text.Code;
import org.heliotrope.model.finding.Origin;
import org.heliotrope.model.finding.Severity;
import org.heliotrope.solver.Option;

/** Converts the lengths of a file that says only "feet", and tells the user which foot it took and what hangs on that. */
public final class Feet {
    public static final Option OPTION = Option.choice(
            "foot",
            "Foot",
            "Which foot the file's feet are; with auto the international one, and a finding says so.",
            "auto",
            "international",
            "us");
    /** The 2 ppm between the feet come to this at 1,640 ft. */
    private static final double NOTICEABLE_METRES = 0.001;

    private final Transfer transfer;
    private final Optional<LengthUnit> known;
    private double largest;
    private Origin placeOfLargest = Origin.NONE;

    /** @param implied the foot that the file names elsewhere, or that its coordinate system has; the option outranks it */
    public Feet(Transfer transfer, Optional<LengthUnit> implied) {
        this.transfer = transfer;
        known = switch (transfer.options().text(OPTION)) {
            case "us" -> Optional.of(LengthUnit.US_SURVEY_FOOT);
            case "international" -> Optional.of(LengthUnit.FOOT);
            default -> implied;
        };
    }

    public LengthUnit unit() {
        return known.orElse(LengthUnit.FOOT);
    }

    public double toMetres(double feet, Origin origin) {
        if (Math.abs(feet) > largest) {
            largest = Math.abs(feet);
            placeOfLargest = origin;
        }
        return feet * unit().metres();
    }

    /** To be called after the last length. It warns if the other foot would change one by a millimetre. */
    public void report() {
        if (known.isPresent() || largest == 0) {
            return;
        }
        double metres = largest * (LengthUnit.US_SURVEY_FOOT.metres() - LengthUnit.FOOT.metres());
        Severity severity = metres >= NOTICEABLE_METRES ? Severity.WARNING : Severity.INFO;
        String feet = Decimals.fixed(metres / LengthUnit.FOOT.metres(), 3);
        transfer.findings().accept(Code.FOOT_ASSUMED.finding(severity, feet).at(placeOfLargest));
    }
}
